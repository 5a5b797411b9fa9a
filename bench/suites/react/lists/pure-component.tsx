import { List, Record, type RecordOf } from 'immutable';
import { Component, createRef } from 'react';
import { drawRow, initialRows, type LiveList, type RowData } from './rows';

const RowRecord = Record<RowData>({ id: 0, hue: 0 });

type RowProps = { row: RecordOf<RowData> };

/** Immutable data passed down as props. The list renders, and `Base` holds back each row that is equal by value. */
export function pureComponent(Base: new (props: RowProps) => Component<RowProps>): LiveList {
  class Row extends Base {
    override render() {
      return drawRow(this.props.row);
    }
  }

  class Rows extends Component {
    override state = { rows: List(initialRows().map((row) => RowRecord(row))) };
    override render() {
      return this.state.rows.toArray().map((row, id) => <Row key={id} row={row} />);
    }
  }

  const list = createRef<Rows>();
  return {
    element: <Rows ref={list} />,
    paint: (id, hue) => list.current!.setState(({ rows }: Rows['state']) => ({ rows: rows.setIn([id, 'hue'], hue) })),
  };
}
