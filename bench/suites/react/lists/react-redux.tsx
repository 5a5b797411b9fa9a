import { memo } from 'react';
import { Provider, useSelector } from 'react-redux';
import { legacy_createStore } from 'redux';
import { drawRow, initialRows, type LiveList, type RowData, Rows } from './rows';

type State = { rows: RowData[] };
type Paint = { type: 'paint'; id: number; hue: number };

function reducer(state: State = { rows: initialRows() }, { type, id, hue }: Paint): State {
  return type === 'paint' ? { rows: state.rows.with(id, { id, hue }) } : state;
}

const Row = memo(({ id }: { id: number }) => drawRow(useSelector((state: State) => state.rows[id]!)));

/** Each row selects its own data. One row renders, but every row's selector runs. */
export function reactRedux(groupSize?: number): LiveList {
  const store = legacy_createStore(reducer);
  return {
    element: (
      <Provider store={store}>
        <Rows Row={Row} groupSize={groupSize} />
      </Provider>
    ),
    paint: (id, hue) => store.dispatch({ type: 'paint', id, hue }),
  };
}
