import { memo } from 'react';
import { create } from 'zustand';
import { drawRow, initialRows, type LiveList, Rows } from './rows';

/** Each row selects its own data. One row renders, but every row's selector runs. */
export function zustand(groupSize?: number): LiveList {
  const useRows = create(() => ({ rows: initialRows() }));
  const Row = memo(({ id }: { id: number }) => drawRow(useRows((state) => state.rows[id]!)));
  return {
    element: <Rows Row={Row} groupSize={groupSize} />,
    paint: (id, hue) => useRows.setState(({ rows }) => ({ rows: rows.with(id, { id, hue }) })),
  };
}
