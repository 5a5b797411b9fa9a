import type { Approach } from './approaches';
import type { Tally } from './tally';

interface Props {
  approach: Approach;
  tally: Tally | undefined;
  slowestMs: number;
  isChosen: boolean;
  onChoose(): void;
}

export function ApproachCard({ approach, tally, slowestMs, isChosen, onChoose }: Props) {
  const rendersEach = tally && Math.round(tally.renders / tally.changes);
  return (
    <label className={approach.isPathrx ? 'card pathrx' : 'card'}>
      <input type="radio" name="approach" value={approach.name} checked={isChosen} onChange={onChoose} />
      <strong>{approach.name}</strong>
      <span className="time">{tally ? `${tally.meanMs.toFixed(tally.meanMs < 10 ? 2 : 1)} ms` : '–'}</span>
      <small>{approach.summary}</small>
      <small className="count">
        {rendersEach !== undefined && `${rendersEach.toLocaleString('en-US')} render${rendersEach === 1 ? '' : 's'}`}
      </small>
      <span className="bar" style={{ width: `${tally && slowestMs ? (100 * tally.meanMs) / slowestMs : 0}%` }} />
    </label>
  );
}
