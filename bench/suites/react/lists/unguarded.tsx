import { Component, createRef } from 'react';
import { drawRow, initialRows, type LiveList, type RowData } from './rows';

const Row = ({ row }: { row: RowData }) => drawRow(row);

class Rows extends Component<{ rows: RowData[] }> {
  override render() {
    return this.props.rows.map((row) => <Row key={row.id} row={row} />);
  }
}

/** Data that changes in place. Nothing can tell which row changed, so all of them render. */
export function unguarded(): LiveList {
  const rows = initialRows();
  const list = createRef<Rows>();
  return {
    element: <Rows ref={list} rows={rows} />,
    paint(id, hue) {
      rows[id]!.hue = hue;
      list.current!.forceUpdate();
    },
  };
}
