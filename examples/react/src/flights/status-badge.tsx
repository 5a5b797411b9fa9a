import './status-badge.css';
import { formatMinutes } from '../format';
import { type Flight, STATUS_NAMES, statusOf } from './state';

export function StatusBadge({ flight }: { flight: Flight }) {
  const status = statusOf(flight);
  return (
    <span className={`badge ${status}`}>
      {status === 'late' ? `${formatMinutes(flight.delay)} late` : STATUS_NAMES[status]}
    </span>
  );
}
