import { useDispatch, useSelect } from '../store';
import { ROW_HEIGHT } from './flight-row';
import type { Column } from './state';

export function TableHead() {
  return (
    <div role="row" className="head" aria-rowindex={1} style={{ height: ROW_HEIGHT }}>
      <SortHeader column="departure" title="Departure" />
      <SortHeader column="origin" title="From" />
      <SortHeader column="destination" title="To" />
      <SortHeader column="miles" title="Miles" />
      <SortHeader column="delay" title="Arrival" />
      <div role="columnheader" className="note">
        Note
      </div>
    </div>
  );
}

function SortHeader({ column, title }: { column: Column; title: string }) {
  const sort = useSelect(['view', 'sort']);
  const dispatch = useDispatch();
  return (
    <div role="columnheader" className={column} aria-sort={sort.column === column ? sort.direction : undefined}>
      <button onClick={() => dispatch({ type: 'view/sorted', column })}>{title}</button>
    </div>
  );
}
