/** The text of each note, by the id of its flight. */
type Notes = Record<number, string>;

type NotesAction = { type: 'notes/written'; id: number; text: string };

export function notes(state: Notes = {}, action: NotesAction): Notes {
  if (action.type !== 'notes/written') return state;
  const next = { ...state, [action.id]: action.text };
  if (!action.text) delete next[action.id];
  return next;
}

/** What belongs to this tab alone, and so is kept apart from the saved notes. */
interface Editor {
  openId: number | null;
  hasSaveFailed: boolean;
}

type EditorAction = { type: 'editor/opened'; id: number } | { type: 'editor/closed' } | { type: 'editor/saveFailed' };

export function editor(state: Editor = { openId: null, hasSaveFailed: false }, action: EditorAction): Editor {
  switch (action.type) {
    case 'editor/opened':
      return { ...state, openId: action.id };
    case 'editor/closed':
      return { ...state, openId: null };
    case 'editor/saveFailed':
      return { ...state, hasSaveFailed: true };
    default:
      return state;
  }
}
