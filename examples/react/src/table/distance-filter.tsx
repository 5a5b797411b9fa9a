import { formatCount } from '../format';
import { useDispatch, useSelect } from '../store';

const STEP = 50;
/** At this end of its slider, the upper bound is open. */
const FARTHEST = 3000;

export function DistanceFilter() {
  const [from = 0, below = FARTHEST] = useSelect(['view', 'miles']);
  const dispatch = useDispatch();

  function choose(low: number, high: number) {
    dispatch({ type: 'view/filtered', filters: { miles: [low || undefined, high < FARTHEST ? high : undefined] } });
  }

  return (
    <div className="distance" role="group" aria-label="Distance">
      <label>
        <span>From {formatCount(from)} miles</span>
        <input
          type="range"
          max={FARTHEST}
          step={STEP}
          value={from}
          onChange={(event) => choose(Math.min(event.target.valueAsNumber, below - STEP), below)}
        />
      </label>
      <label>
        <span>{below < FARTHEST ? `Under ${formatCount(below)} miles` : 'No upper limit'}</span>
        <input
          type="range"
          max={FARTHEST}
          step={STEP}
          value={below}
          onChange={(event) => choose(from, Math.max(event.target.valueAsNumber, from + STEP))}
        />
      </label>
    </div>
  );
}
