// Loaded on demand, with its reducer. The root store knows nothing of this feature until then.
import { StoreProvider, typedHooks } from '@pathrx/react';
import { subStore } from '@pathrx/store';
import { routeOf } from '../flights/state';
import { StatusBadge } from '../flights/status-badge';
import { formatTime } from '../format';
import { store } from '../store';
import { alerts } from './state';

// With `actions: 'all'`, the reducer hears the feed's actions as well as its own.
const alertsStore = subStore(store, 'alerts', alerts, { actions: 'all' });
import.meta.hot?.dispose(() => alertsStore.dispose());

const { useSelect, useDispatch } = typedHooks<typeof alertsStore>();

const THRESHOLDS = [15, 30, 60, 120];

export default function Alerts() {
  return (
    <StoreProvider store={alertsStore}>
      <AlertList />
    </StoreProvider>
  );
}

function AlertList() {
  const threshold = useSelect('threshold');
  const latest = useSelect('latest');
  const dispatch = useDispatch();
  return (
    <>
      <select
        aria-label="Alert threshold"
        value={threshold}
        onChange={(event) => dispatch({ type: 'alerts/thresholdChosen', threshold: Number(event.target.value) })}
      >
        {THRESHOLDS.map((minutes) => (
          <option key={minutes} value={minutes}>
            {minutes} minutes late or more
          </option>
        ))}
      </select>
      <div role="log" aria-label="Latest alerts">
        {latest.length === 0 && <p>No flight has landed that late yet.</p>}
        <ul className="entries">
          {latest.map((flight) => (
            <li key={flight.id}>
              <b>{routeOf(flight)}</b> <span>{formatTime(flight.departure)}</span> <StatusBadge flight={flight} />
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
