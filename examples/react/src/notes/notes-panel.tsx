import { query } from '@pathrx/query';
import { allFlights } from '../flights/queries';
import { routeOf } from '../flights/state';
import { type State, useDispatch, useSelect } from '../store';
import { SaveWarning } from './save-warning';

const notedFlights = query<State>()('notes')
  .join(
    allFlights,
    (_, id) => Number(id),
    (text, flight) => flight && { flight, text },
  )
  .where((note) => note !== undefined)
  .orderBy((note) => note.flight.departure);

export function NotesPanel() {
  const notes = useSelect(notedFlights);
  const dispatch = useDispatch();
  return (
    <section className="card panel" aria-labelledby="notes-title">
      <header>
        <h2 id="notes-title">Notes</h2>
        <span>shared by your tabs</span>
      </header>
      <SaveWarning />
      {notes.length === 0 && <p>No notes yet. Open a flight to write one.</p>}
      <ul className="entries">
        {notes.map(([id, { flight, text }]) => (
          <li key={id}>
            <button onClick={() => dispatch({ type: 'editor/opened', id: flight.id })}>
              <b>{routeOf(flight)}</b> <span>{text}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
