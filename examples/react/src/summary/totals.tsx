import './totals.css';
import { formatCount, formatMinutes, formatShare } from '../format';
import { useSelect } from '../store';
import { totals } from './queries';

export function Totals() {
  const { flights, landed, late, meanDelay, worstDelay } = useSelect(totals);
  const airport = useSelect(['view', 'airport']);
  return (
    <dl className="totals">
      <Total
        name="Landed"
        value={formatCount(landed)}
        detail={`of ${formatCount(flights)}${airport && ` from ${airport}`}`}
      />
      <Total name="On time" value={formatShare(landed - late, landed)} detail={`${formatCount(late)} late`} />
      <Total name="Mean delay" value={formatMinutes(meanDelay, 1)} />
      <Total name="Worst delay" value={formatMinutes(worstDelay)} />
    </dl>
  );
}

function Total({ name, value, detail }: { name: string; value: string; detail?: string }) {
  return (
    <div className="card">
      <dt>{name}</dt>
      <dd>
        <b>{value}</b> {detail}
      </dd>
    </div>
  );
}
