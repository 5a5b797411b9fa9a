import './dispatch-cost.css';
import { type Round, trace } from '@pathrx/select/trace';
import { useEffect, useState } from 'react';
import { formatCount } from '../format';
import { useStore } from '../store';

/** Browsers round their clock to this many milliseconds. */
const CLOCK_STEP = 0.1;

const formatCost = (milliseconds: number) =>
  milliseconds < CLOCK_STEP / 2 ? `< ${CLOCK_STEP} ms` : `${milliseconds.toFixed(1)} ms`;

export function DispatchCost() {
  const store = useStore();
  // The round is kept in React. Dispatching it to the store would start another round.
  const [round, setRound] = useState<Round>();
  useEffect(() => trace(store, setRound), [store]);
  return (
    <dl className="cost" aria-label="The last dispatch">
      <div title="The useSelect hooks and other subscriptions on this page">
        <dt>Subscriptions</dt>
        <dd>{round ? formatCount(round.subscriptions) : '–'}</dd>
      </div>
      <div title="The subscriptions that got a new value from the last dispatch">
        <dt>Woken by the last dispatch</dt>
        <dd>{round ? formatCount(round.emitted.length) : '–'}</dd>
      </div>
      <div title="The time that its queries and selectors took, without the reducer and rendering">
        <dt>Cost</dt>
        <dd>{round ? formatCost(round.milliseconds) : '–'}</dd>
      </div>
    </dl>
  );
}
