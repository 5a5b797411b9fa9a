/** @jsxRuntime classic */
// A board of cards that uses react-redux in all the ways that apps do: nested, with factories, over plain and Immutable state.
import { createEntityAdapter, createSelector } from '@reduxjs/toolkit';
import { Map, Set } from 'immutable';
import { combineReducers } from 'redux';

const range = (length) => Array.from({ length }, (_, i) => i);
export const [CARDS, PEOPLE, COLUMNS] = [44, 36, 3];

const adapter = createEntityAdapter();
const { selectAll, selectById } = adapter.getSelectors((state) => state.cards);
const cardOf = (id) => ({ id, column: id % COLUMNS, owner: id % PEOPLE, votes: 0 });

const changes = {
  cards: {
    add: (cards, id) => adapter.addOne(cards, cardOf(id)),
    remove: (cards, id) => adapter.removeOne(cards, id),
    vote: (cards, id, n) => adapter.updateOne(cards, { id, changes: { votes: n % 3 } }),
    move: (cards, id, n) => adapter.updateOne(cards, { id, changes: { column: n % COLUMNS } }),
    assign: (cards, id, n) => adapter.updateOne(cards, { id, changes: { owner: n % PEOPLE } }),
  },
  people: {
    rename: (people, id, n) => people.setIn([id % PEOPLE, 'name'], `name${n}`),
    leave: (people, id) => people.remove(id % PEOPLE),
  },
  starred: { star: (starred, id) => (starred.has(id) ? starred.remove(id) : starred.add(id)) },
  ui: {
    focus: (ui, id) => ({ ...ui, focused: id }),
    filter: (ui, _, n) => ({ ...ui, minVotes: n % 2 }),
  },
  draft: { type: (draft, _, n) => draft.slice(-5) + n },
};
export const TYPES = Object.values(changes).flatMap(Object.keys);

const initial = {
  cards: adapter.setAll(adapter.getInitialState(), range(CARDS - 4).map(cardOf)),
  people: Map(range(PEOPLE).map((id) => [id, Map({ name: `person${id}` })])),
  starred: Set(range(33)),
  ui: { focused: 0, minVotes: 0 },
  draft: '',
};
const sliceOf =
  (key) =>
  (slice = initial[key], { type, id, n }) =>
    changes[key][type]?.(slice, id, n) ?? slice;
const combined = combineReducers(Object.fromEntries(Object.keys(changes).map((key) => [key, sliceOf(key)])));

export const reducer = (state, action) => (action.type === 'jump' ? action.state : combined(state, action));

/** `onStaleProps` is called when a `mapStateToProps` gets the id of a card that is gone. */
export function createBoard({ React, ReactRedux: { connect, shallowEqual, useSelector } }, onStaleProps) {
  const Owner = React.memo(({ id }) => <i>{useSelector((state) => state.people.getIn([id, 'name'], 'nobody'))}</i>);

  const Star = React.memo(({ id }) => {
    const { isStarred, isFocused } = useSelector(
      (state) => ({ isStarred: state.starred.has(id), isFocused: state.ui.focused === id }),
      shallowEqual,
    );
    return <b data-focused={isFocused}>{isStarred && '*'}</b>;
  });

  const Votes = connect(
    (state, { id }) => ({ votes: selectById(state, id)?.votes ?? onStaleProps() }),
    { vote: (id, n) => ({ type: 'vote', id, n }) },
    ({ votes }, { vote }, { id }) => ({ votes, onClick: () => vote(id, votes + 1) }),
  )(({ votes, onClick }) => <button onClick={onClick}>{votes}</button>);

  const Card = connect(() => {
    const selectLabel = createSelector([selectById], (card) => card && { text: `card ${card.id}`, owner: card.owner });
    return (state, { id }) => ({ label: selectLabel(state, id) ?? onStaleProps() });
  })(({ id, label }) => (
    <li>
      {label.text}
      <Owner id={label.owner} />
      <Star id={id} />
      <Votes id={id} />
    </li>
  ));

  const Column = connect(() => {
    const selectIds = createSelector(
      [selectAll, (state) => state.ui.minVotes, (_, column) => column],
      (cards, min, column) =>
        cards.filter((card) => card.column === column && card.votes >= min).map((card) => card.id),
    );
    return (state, { column }) => ({ ids: selectIds(state, column) });
  })(({ ids }) => (
    <ul>
      {ids.map((id) => (
        <Card key={id} id={id} />
      ))}
    </ul>
  ));

  function Details({ id }) {
    const card = useSelector((state) => selectById(state, id));
    const isFirst = useSelector((state) => state.cards.entities[state.cards.ids[0]] === card);
    return <aside>{card && [<Owner key="owner" id={card.owner} />, isFirst && 'first']}</aside>;
  }
  const Focused = connect((state) => ({ id: state.ui.focused }))(Details);
  const Draft = () => <output>{useSelector((state) => state.draft)}</output>;

  return connect(
    null,
    {},
  )(() => (
    <>
      <Draft />
      <Focused />
      {range(COLUMNS).map((column) => (
        <Column key={column} column={column} />
      ))}
    </>
  ));
}
