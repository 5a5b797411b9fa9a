import type { Status } from '../flights/state';

export type Column = 'departure' | 'origin' | 'destination' | 'miles' | 'delay';

/** Which flights are shown, and in what order. An empty filter lets all pass. */
interface View {
  text: string;
  airport: string;
  status: Status | '';
  /** The least distance, and the first that is too far. */
  miles: [from: number | undefined, below: number | undefined];
  sort: { column: Column; direction: 'ascending' | 'descending' };
}

type ViewAction =
  | { type: 'view/filtered'; filters: Partial<Omit<View, 'sort'>> }
  | { type: 'view/cleared' }
  | { type: 'view/sorted'; column: Column }
  | { type: 'view/returnedToNow' };

const initial: View = {
  text: '',
  airport: '',
  status: '',
  miles: [undefined, undefined],
  sort: { column: 'departure', direction: 'ascending' },
};

export function view(state = initial, action: ViewAction): View {
  switch (action.type) {
    case 'view/filtered':
      return { ...state, ...action.filters };
    case 'view/cleared':
      return { ...initial, sort: state.sort };
    case 'view/sorted': {
      const isReversal = state.sort.column === action.column && state.sort.direction === 'ascending';
      return { ...state, sort: { column: action.column, direction: isReversal ? 'descending' : 'ascending' } };
    }
    case 'view/returnedToNow':
      return { ...state, sort: initial.sort };
    default:
      return state;
  }
}
