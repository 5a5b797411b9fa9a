import './feed-controls.css';
import { max } from '@pathrx/query';
import { derive } from '@pathrx/store';
import { allFlights, landed } from '../flights/queries';
import { formatTime } from '../format';
import { type State, useDispatch, useSelect } from '../store';

const SPEEDS = [1, 10, 100];

const clock = landed.aggregate({ now: max((flight) => flight.departure) }).at('now');

const phase = derive<State>()([allFlights.size, landed.size, ['feed', 'isPaused']], (all, landed, isPaused) => {
  if (landed === all) return 'Ended';
  return isPaused ? 'Paused' : 'Live';
});

const BUTTON_LABELS = { Live: 'Pause', Paused: 'Resume', Ended: 'Replay' };

const Clock = () => <span role="timer">{formatTime(useSelect(clock))}</span>;

export function FeedControls() {
  const current = useSelect(phase);
  const speed = useSelect(['feed', 'flightsPerSecond']);
  const dispatch = useDispatch();
  return (
    <div className="feed" role="group" aria-label="Feed">
      <span className="phase" data-phase={current} role="status">
        {current}
      </span>
      <Clock />
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => dispatch({ type: 'feed/speedChosen', flightsPerSecond: Number(event.target.value) })}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {speed} a second
          </option>
        ))}
      </select>
      <button onClick={() => dispatch({ type: current === 'Ended' ? 'feed/requested' : 'feed/toggled' })}>
        {BUTTON_LABELS[current]}
      </button>
    </div>
  );
}
