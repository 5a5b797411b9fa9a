// The workloads in TanStack DB. A change goes in through `sync`, which skips the work of an optimistic mutation.
import { BTreeIndex, count, createCollection, createLiveQueryCollection, eq, gte, max } from '@tanstack/db';
import { airports, LATE_FROM } from './workloads.js';

function collectionOf(rows) {
  let sink;
  const write = (type, values) => {
    sink.begin();
    for (const value of values) sink.write({ type, value });
    sink.commit();
  };
  const collection = createCollection({
    getKey: (row) => row.id,
    autoIndex: 'eager',
    defaultIndexType: BTreeIndex,
    startSync: true,
    sync: {
      sync(given) {
        sink = given;
        write('insert', rows);
        sink.markReady();
      },
    },
  });
  return { collection, update: (row) => write('update', [row]) };
}

const late = (q, flights) => q.from({ flight: flights }).where(({ flight }) => gte(flight.delay, LATE_FROM));

const QUERIES = {
  totals: (q, flights) =>
    late(q, flights)
      .groupBy(({ flight }) => flight.from)
      .select(({ flight }) => ({ id: flight.from, flights: count(flight.id), worst: max(flight.delay) })),
  top: (q, flights) =>
    late(q, flights)
      .orderBy(({ flight }) => flight.delay, 'desc')
      .limit(20),
  join: (q, flights) =>
    q
      .from({ flight: flights })
      .leftJoin({ airport: collectionOf(airports).collection }, ({ flight, airport }) => eq(flight.from, airport.id))
      .select(({ flight, airport }) => ({ id: flight.id, delay: flight.delay, city: airport.city })),
};

export async function tanstack(workload, flights) {
  const { collection, update } = collectionOf(flights);
  const live = createLiveQueryCollection((q) => QUERIES[workload](q, collection));
  live.subscribeChanges(() => {});
  await live.preload();
  return { change: update, shown: () => live.toArray.map((row) => [row.id, row]) };
}
