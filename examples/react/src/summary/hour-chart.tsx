import './charts.css';
import { useSelect } from '../store';
import { perHour } from './queries';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export function HourChart() {
  const hours = useSelect(perHour);
  const airport = useSelect(['view', 'airport']);
  const most = Math.max(1, ...hours.valueSeq().map((hour) => hour.landed));
  return (
    <section className="card panel hour-chart" aria-labelledby="hours-title">
      <header>
        <h2 id="hours-title">{airport || 'All airports'} by hour</h2>
        <span className="legend">
          <i /> on time <i className="late" /> late
        </span>
      </header>
      <ol>
        {HOURS.map((hour) => {
          const { landed, late } = hours.get(hour, { landed: 0, late: 0 });
          const description = `${hour}:00, ${landed} landed, ${late} late`;
          return (
            <li key={hour} title={description} aria-label={description}>
              <span className="bar" style={{ height: `${(100 * landed) / most}%` }}>
                <span style={{ height: `${landed && (100 * late) / landed}%` }} />
              </span>
              {hour % 6 === 0 && <small aria-hidden>{hour}:00</small>}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
