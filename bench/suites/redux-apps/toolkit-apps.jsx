// Screens as Redux Toolkit's guides would have them written. Each takes the `useSelector` of a contender.
import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import { memo } from 'react';

const range = (length) => Array.from({ length }, (_, i) => i);
/** A stride that visits every row. */
const rowAt = (step, count) => (step * 7919) % count;
const orderOf = (id) => ({ id, customer: id % 200, price: 1 + (id % 50), quantity: 1 });

/** Each change is to be committed when its dispatch returns, which the default of batching by frame would not do. */
const storeOf = (slice) =>
  configureStore({ reducer: { orders: slice.reducer }, enhancers: (defaults) => defaults({ autoBatch: false }) });

const listOf = (count, Row) => range(count).map((id) => <Row key={id} id={id} />);

function ordersInArray(count) {
  const slice = createSlice({
    name: 'orders',
    initialState: { list: range(count).map(orderOf) },
    reducers: {
      raised(state, { payload: id }) {
        state.list[id].quantity++;
      },
    },
  });
  const store = storeOf(slice);
  return { store, changes: { edit: (step) => store.dispatch(slice.actions.raised(rowAt(step, count))) } };
}

export function byId({ useSelector }) {
  const count = 2000;
  const adapter = createEntityAdapter();
  const slice = createSlice({
    name: 'orders',
    initialState: adapter.setAll(adapter.getInitialState(), range(count).map(orderOf)),
    reducers: { edited: adapter.updateOne },
  });
  const { selectById } = adapter.getSelectors((state) => state.orders);
  const store = storeOf(slice);
  const Row = memo(({ id }) => <li>{useSelector((state) => selectById(state, id)).quantity}</li>);
  const edit = (step) => store.dispatch(slice.actions.edited({ id: rowAt(step, count), changes: { quantity: -step } }));
  return { store, element: listOf(count, Row), changes: { edit } };
}

export function plainRows({ useSelector }) {
  const count = 5000;
  const Row = memo(({ id }) => <li>{useSelector((state) => state.orders.list[id].quantity)}</li>);
  return { ...ordersInArray(count), element: listOf(count, Row) };
}

export function computing({ useSelector }) {
  const count = 10_000;
  const selectLabel = (state, id) => {
    const { price, quantity } = state.orders.list[id];
    return `${quantity} for ${(price * quantity * 1.2).toFixed(2)}`;
  };
  const Row = memo(({ id }) => <li>{useSelector((state) => selectLabel(state, id))}</li>);
  return { ...ordersInArray(count), element: listOf(count, Row) };
}

export function filtering({ useSelector }) {
  const selectBulkOrders = (state, customer) =>
    state.orders.list.filter((order) => order.customer === customer && order.quantity % 2 === 0).length;
  const Customer = memo(({ id }) => <li>{useSelector((state) => selectBulkOrders(state, id))}</li>);
  return { ...ordersInArray(2000), element: listOf(200, Customer) };
}
