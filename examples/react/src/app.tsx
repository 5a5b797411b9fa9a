import { useImmutableState } from '@pathrx/react';
import { Map } from 'immutable';
import { useEffect, useMemo, useRef } from 'react';
import { flushSync } from 'react-dom';
import { type Approach, approaches } from './approaches';
import { ApproachCard } from './approach-card';
import { firstHue, type LiveList, renders, ROW_COUNT } from './rows';
import { Tally } from './tally';

const GROUP_SIZE = 100;

const randomBelow = (bound: number) => Math.floor(Math.random() * bound);

/** A row that is scrolled into view, so that its change is seen. */
function visibleRow({ scrollTop, clientHeight, scrollHeight }: HTMLElement): number {
  return Math.min(Math.floor(((scrollTop + randomBelow(clientHeight)) / scrollHeight) * ROW_COUNT), ROW_COUNT - 1);
}

/** Changes one row, and measures from the dispatch to the end of React's commit. */
function timeChange(list: LiveList, id: number, hue: number) {
  const [rendersBefore, start] = [renders.count, performance.now()];
  flushSync(() => list.paint(id, hue));
  return { ms: performance.now() - start, renders: renders.count - rendersBefore };
}

export function App() {
  const [{ name, isGrouped, isRunning }, settings] = useImmutableState({
    name: 'useSelect',
    isGrouped: false,
    isRunning: false,
  });
  const [tallies, talliesCursor] = useImmutableState(Map<string, Tally>());
  const groupSizeOf = (approach: Approach) => (isGrouped && approach.canGroup ? GROUP_SIZE : undefined);
  const keyOf = (approach: Approach) => `${approach.name}/${groupSizeOf(approach) ?? 1}`;

  const chosen = approaches.find((approach) => approach.name === name)!;
  const groupSize = groupSizeOf(chosen);
  const list = useMemo(() => chosen.create(groupSize), [chosen, groupSize]);
  const scroller = useRef<HTMLUListElement>(null);

  function change(id = visibleRow(scroller.current!)) {
    const measured = timeChange(list, id, (firstHue(id) + 60 + randomBelow(240)) % 360);
    talliesCursor.at(keyOf(chosen)).update((tally = new Tally()) => tally.add(measured));
  }

  useEffect(() => {
    if (!isRunning) return;
    const timer = setTimeout(change, 40);
    return () => clearTimeout(timer);
  });

  const slowestMs = Math.max(...approaches.map((approach) => tallies.get(keyOf(approach))?.meanMs ?? 0));

  return (
    <main>
      <aside>
        <h1>
          <span>pathrx</span> 10,000 rows, one change
        </h1>
        <p>Choose how the list learns of a change. Each time runs from the dispatch to React's commit.</p>
        <fieldset aria-label="Approach">
          {approaches.map((approach) => (
            <ApproachCard
              key={approach.name}
              approach={approach}
              tally={tallies.get(keyOf(approach))}
              slowestMs={slowestMs}
              isChosen={approach === chosen}
              onChoose={() => settings.merge({ name: approach.name })}
            />
          ))}
        </fieldset>
      </aside>
      <section>
        <header>
          <button className="primary" onClick={() => change()}>
            Change a row
          </button>
          <button onClick={() => settings.merge({ isRunning: !isRunning })}>
            {isRunning ? 'Stop' : 'Keep changing'}
          </button>
          <label>
            <input
              type="checkbox"
              checked={!!groupSize}
              disabled={!chosen.canGroup}
              onChange={() => settings.merge({ isGrouped: !isGrouped })}
            />
            Groups of {GROUP_SIZE}
          </label>
          <dl>
            <dt>Changes</dt>
            <dd id="changes">{(tallies.get(keyOf(chosen))?.changes ?? 0).toLocaleString('en-US')}</dd>
            <dt>Row renders</dt>
            <dd id="renders">{(tallies.get(keyOf(chosen))?.renders ?? 0).toLocaleString('en-US')}</dd>
          </dl>
        </header>
        <ul
          key={keyOf(chosen)}
          ref={scroller}
          onClick={({ target }) => {
            const row = (target as HTMLElement).closest('li');
            if (row) change(Number(row.dataset.id));
          }}
        >
          {list.element}
        </ul>
      </section>
    </main>
  );
}
