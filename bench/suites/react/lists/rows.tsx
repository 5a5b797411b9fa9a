// What every approach shares: the data to start from, and how a row looks.
import type { ComponentType, ReactElement } from 'react';

export const ROW_COUNT = 10_000;

export interface RowData {
  id: number;
  hue: number;
}

const firstHue = (id: number): number => Math.round(170 + id / 2) % 360;

export const initialRows = (): RowData[] => Array.from({ length: ROW_COUNT }, (_, id) => ({ id, hue: firstHue(id) }));

/** A list on screen, and the way to change one of its rows. */
export interface LiveList {
  element: ReactElement;
  paint(id: number, hue: number): void;
}

/** How many times a row component has run. */
export const renders = { count: 0 };

export function drawRow({ id, hue }: RowData): ReactElement {
  renders.count++;
  return (
    <li data-id={id} style={{ backgroundColor: `hsl(${hue} 72% 76%)` }}>
      <b>{id}</b>
      <span>{`${hue}°`}</span>
    </li>
  );
}

interface RowsProps {
  Row: ComponentType<{ id: number }>;
  from?: number;
  count?: number;
  groupSize?: number;
}

/**
 * Rows that fetch their own data by id. React visits every sibling of a row that changes, so `groupSize` puts them
 * under several parents. The DOM is the same.
 */
export function Rows({ Row, from = 0, count = ROW_COUNT, groupSize }: RowsProps): ReactElement[] {
  if (!groupSize) return Array.from({ length: count }, (_, i) => <Row key={from + i} id={from + i} />);
  return Array.from({ length: count / groupSize }, (_, i) => (
    <Rows key={i} Row={Row} from={from + i * groupSize} count={groupSize} />
  ));
}
