import './flight-table.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, useCallback, useRef } from 'react';
import { useSelect, useStore } from '../store';
import { FlightRow, ROW_HEIGHT, rowElementId } from './flight-row';
import { rows } from './queries';
import { TableHead } from './table-head';
import { useRowCursor } from './use-row-cursor';

export function FlightTable() {
  const store = useStore();
  const grid = useRef<HTMLDivElement>(null);
  const rowCount = useSelect(rows.size);
  const virtualizer = useVirtualizer({
    count: rowCount,
    getScrollElement: () => grid.current,
    estimateSize: () => ROW_HEIGHT,
    // The head is as tall as a row, and stays over the top of them.
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 5,
  });
  const items = virtualizer.getVirtualItems();
  const first = items[0]?.index ?? 0;
  // Only a change inside this window renders the table, and then `memo` holds back the other rows.
  const visible = useSelect(rows.window(first, items.length));

  const { index, setIndex, onKeyDown: moveCursor } = useRowCursor(virtualizer, rowCount);
  const activeId = visible[index - first]?.[0];

  const open = useCallback(
    (row: number) => {
      const [entry] = rows.window(row, 1)(store.getState());
      setIndex(row);
      if (entry) store.dispatch({ type: 'editor/opened', id: entry[0] });
    },
    [store, setIndex],
  );

  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    if (event.key !== 'Enter') return moveCursor(event);
    event.preventDefault();
    open(index);
  }

  function clearFilters() {
    store.dispatch({ type: 'view/cleared' });
    // The button that had the focus is about to go.
    grid.current?.focus();
  }

  return (
    <div className="table">
      <div
        ref={grid}
        role="grid"
        tabIndex={0}
        aria-label="Flights"
        aria-describedby="table-keys"
        aria-rowcount={rowCount + 1}
        aria-activedescendant={activeId === undefined ? undefined : rowElementId(activeId)}
        onKeyDown={onKeyDown}
      >
        <div role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
          <TableHead />
          {visible.map(([id, flight], offset) => (
            <FlightRow key={id} flight={flight} index={first + offset} isActive={id === activeId} onOpen={open} />
          ))}
        </div>
      </div>
      {rowCount === 0 && <NoMatches onClear={clearFilters} />}
      <p id="table-keys">
        <kbd>↑</kbd> <kbd>↓</kbd> <kbd>Home</kbd> <kbd>End</kbd> move through the flights. <kbd>Enter</kbd> or a click
        opens a note.
      </p>
    </div>
  );
}

function NoMatches({ onClear }: { onClear(): void }) {
  return (
    <div className="message">
      <p role="status">No flights match these filters.</p>
      <button onClick={onClear}>Clear filters</button>
    </div>
  );
}
