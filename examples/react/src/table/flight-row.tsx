import { memo } from 'react';
import type { Airport, Flight } from '../flights/state';
import { StatusBadge } from '../flights/status-badge';
import { formatCount, formatTime } from '../format';
import { useSelect } from '../store';

export const ROW_HEIGHT = 40;

export const rowElementId = (id: number) => `flight-${id}`;

interface Props {
  flight: Flight;
  index: number;
  isActive: boolean;
  onOpen(index: number): void;
}

export const FlightRow = memo(function FlightRow({ flight, index, isActive, onOpen }: Props) {
  // A path: typing a note renders this row, and no other row hears of it.
  const note = useSelect(['notes', flight.id]);
  return (
    <div
      role="row"
      id={rowElementId(flight.id)}
      className={note ? 'noted' : undefined}
      aria-rowindex={index + 2}
      aria-selected={isActive}
      style={{ height: ROW_HEIGHT, top: (index + 1) * ROW_HEIGHT }}
      onClick={() => onOpen(index)}
    >
      <div role="gridcell" className="departure">
        {formatTime(flight.departure)}
      </div>
      <AirportCell airport={flight.origin} />
      <AirportCell airport={flight.destination} />
      <div role="gridcell" className="miles">
        {formatCount(flight.miles)}
      </div>
      <div role="gridcell">
        <StatusBadge flight={flight} />
      </div>
      <div role="gridcell" className="note">
        {note}
      </div>
    </div>
  );
});

function AirportCell({ airport }: { airport: Airport }) {
  return (
    <div role="gridcell">
      <b>{airport.code}</b> <span className="city">{airport.city}</span>
    </div>
  );
}
