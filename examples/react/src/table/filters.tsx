import './filters.css';
import { type Status, STATUS_NAMES } from '../flights/state';
import { formatCount } from '../format';
import { useDispatch, useSelect } from '../store';
import { DistanceFilter } from './distance-filter';
import { matching, origins } from './queries';

export function Filters() {
  const { text, airport, status } = useSelect('view');
  const airports = useSelect(origins);
  const dispatch = useDispatch();
  return (
    <div className="filters" role="search">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search cities and codes"
        value={text}
        onChange={(event) => dispatch({ type: 'view/filtered', filters: { text: event.target.value } })}
      />
      <select
        aria-label="Origin"
        value={airport}
        onChange={(event) => dispatch({ type: 'view/filtered', filters: { airport: event.target.value } })}
      >
        <option value="">All airports</option>
        {airports.map(([code, { city }]) => (
          <option key={code} value={code}>
            {code} · {city}
          </option>
        ))}
      </select>
      <select
        aria-label="Status"
        value={status}
        onChange={(event) =>
          dispatch({ type: 'view/filtered', filters: { status: event.target.value as Status | '' } })
        }
      >
        <option value="">Any status</option>
        {Object.entries(STATUS_NAMES).map(([status, name]) => (
          <option key={status} value={status}>
            {name}
          </option>
        ))}
      </select>
      <MatchCount />
      <button onClick={() => dispatch({ type: 'view/returnedToNow' })}>Go to now</button>
      <DistanceFilter />
    </div>
  );
}

function MatchCount() {
  const count = useSelect(matching.size);
  return (
    <span className="match-count">
      {formatCount(count)} {count === 1 ? 'flight' : 'flights'}
    </span>
  );
}
