import './charts.css';
import { formatCount, formatShare } from '../format';
import { useDispatch, useSelect } from '../store';
import { busiestAirports } from './queries';

export function AirportChart() {
  const airports = useSelect(busiestAirports);
  const chosen = useSelect(['view', 'airport']);
  const dispatch = useDispatch();
  const most = airports[0]?.[1].landed ?? 0;
  return (
    <section className="card panel airport-chart" aria-labelledby="airports-title">
      <header>
        <h2 id="airports-title">Busiest airports</h2>
        <span>flights, and share late</span>
      </header>
      {airports.map(([code, { landed, late }]) => (
        <button
          key={code}
          aria-label={`${code}: ${landed} flights, ${formatShare(late, landed)} late`}
          aria-pressed={code === chosen}
          onClick={() => dispatch({ type: 'view/filtered', filters: { airport: code === chosen ? '' : code } })}
        >
          <b>{code}</b>
          <span className="bar" style={{ width: formatShare(landed, most) }}>
            <span style={{ width: formatShare(late, landed) }} />
          </span>
          <span>{formatCount(landed)}</span>
          <span className="share">{formatShare(late, landed)}</span>
        </button>
      ))}
    </section>
  );
}
