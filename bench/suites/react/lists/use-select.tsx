import { StoreProvider, typedHooks } from '@pathrx/react';
import { createStore, type Store } from '@pathrx/store';
import { List } from 'immutable';
import { memo } from 'react';
import { drawRow, initialRows, type LiveList, type RowData, Rows } from './rows';

type State = { rows: List<RowData> };
type Paint = { type: 'paint'; id: number; hue: number };

function reducer(state: State = { rows: List(initialRows()) }, { type, id, hue }: Paint): State {
  return type === 'paint' ? { rows: state.rows.set(id, { id, hue }) } : state;
}

const { useSelect } = typedHooks<Store<State, Paint>>();

const Row = memo(({ id }: { id: number }) => drawRow(useSelect(['rows', id])!));

/** Each row names its path. The store finds the one that changed, and no other row hears of it. */
export function pathrx(groupSize?: number): LiveList {
  const store = createStore(reducer);
  return {
    element: (
      <StoreProvider store={store}>
        <Rows Row={Row} groupSize={groupSize} />
      </StoreProvider>
    ),
    paint: (id, hue) => store.dispatch({ type: 'paint', id, hue }),
  };
}
