import './app.css';
import { AlertsPanel } from './alerts/alerts-panel';
import { DispatchCost } from './cost/dispatch-cost';
import { FeedControls } from './feed/feed-controls';
import { NoteDialog } from './notes/note-dialog';
import { NotesPanel } from './notes/notes-panel';
import { useDispatch, useSelect } from './store';
import { AirportChart } from './summary/airport-chart';
import { HourChart } from './summary/hour-chart';
import { Totals } from './summary/totals';
import { Filters } from './table/filters';
import { FlightTable } from './table/flight-table';

export function App() {
  const status = useSelect(['feed', 'status']);
  return (
    <div className="app">
      <header>
        <h1>
          Operations board <small>built with pathrx</small>
        </h1>
        {status === 'ready' && <DispatchCost />}
        {status === 'ready' && <FeedControls />}
      </header>
      {status === 'loading' && <Loading />}
      {status === 'failed' && <LoadFailure />}
      {status === 'ready' && <Board />}
      <footer>
        A replay of 10,000 flights of 2001. Flights: U.S. Bureau of Transportation Statistics. Airports: Federal
        Aviation Administration. Both through <a href="https://github.com/vega/vega-datasets">vega-datasets</a>.
      </footer>
    </div>
  );
}

function Board() {
  return (
    <main className="board">
      <Totals />
      <section className="card flights" aria-label="Flights">
        <Filters />
        <FlightTable />
      </section>
      <div className="panels">
        <AirportChart />
        <HourChart />
        <NotesPanel />
        <AlertsPanel />
      </div>
      <NoteDialog />
    </main>
  );
}

function Loading() {
  return (
    <main className="card message">
      <span className="spinner" />
      <p role="status">Loading the flights…</p>
    </main>
  );
}

function LoadFailure() {
  const error = useSelect(['feed', 'error']);
  const dispatch = useDispatch();
  return (
    <main className="card message">
      <h2>The flights could not be loaded</h2>
      <p role="alert">{error}</p>
      <button className="primary" onClick={() => dispatch({ type: 'feed/requested' })}>
        Try again
      </button>
    </main>
  );
}
