import './note-dialog.css';
import { useEffect, useRef } from 'react';
import { routeOf } from '../flights/state';
import { StatusBadge } from '../flights/status-badge';
import { formatTime } from '../format';
import { useDispatch, useSelect } from '../store';
import { SaveWarning } from './save-warning';

export function NoteDialog() {
  const id = useSelect(['editor', 'openId']);
  return id === null ? null : <OpenDialog id={id} />;
}

function OpenDialog({ id }: { id: number }) {
  const flight = useSelect(['flights', 'entities', id]);
  const text = useSelect(['notes', id]) ?? '';
  const dispatch = useDispatch();
  const dialog = useRef<HTMLDialogElement>(null);
  const write = (text: string) => dispatch({ type: 'notes/written', id, text });

  // A modal dialog keeps the focus inside, closes on Escape, and gives the focus back.
  useEffect(() => dialog.current?.showModal(), []);

  if (!flight) return null;
  return (
    <dialog
      ref={dialog}
      className="card"
      aria-labelledby="note-title"
      onClose={() => dispatch({ type: 'editor/closed' })}
    >
      <form method="dialog">
        <header>
          <h2 id="note-title">{routeOf(flight)}</h2>
          <StatusBadge flight={flight} />
        </header>
        <p>
          {flight.origin.city} to {flight.destination.city}, {formatTime(flight.departure)}
        </p>
        <textarea
          aria-label="Note"
          placeholder="Write a note. It is saved as you type."
          rows={4}
          value={text}
          onChange={(event) => write(event.target.value)}
        />
        <SaveWarning />
        <footer>
          <button className="primary">Done</button>
          <button disabled={!text} onClick={() => write('')}>
            Delete note
          </button>
        </footer>
      </form>
    </dialog>
  );
}
