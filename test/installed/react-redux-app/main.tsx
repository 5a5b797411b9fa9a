import { memo, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { connect, type ConnectedProps, Provider } from 'react-redux';
import { api, books, selectAll, selectById, type State, store, useAppDispatch, useAppSelector } from './store';

const counts = Object.assign(window, { selectorRuns: 0 });

const Row = memo(({ id }: { id: number }) => {
  const dispatch = useAppDispatch();
  const { title, votes } = useAppSelector((state) => {
    counts.selectorRuns++;
    return selectById(state, id);
  });
  const vote = () => dispatch(books.actions.changed({ id, changes: { votes: votes + 1 } }));
  return <button onClick={vote}>{`${title}: ${votes}`}</button>;
});

const withTotal = connect((state: State) => ({ total: selectAll(state).reduce((sum, book) => sum + book.votes, 0) }));
const Total = withTotal(({ total }: ConnectedProps<typeof withTotal>) => <output>{`${total} votes`}</output>);

function Books() {
  return api.useBooksQuery().data?.map(({ id }) => <Row key={id} id={id} />);
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Provider store={store}>
      <Total />
      <Books />
    </Provider>
  </StrictMode>,
);
