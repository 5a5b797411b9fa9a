import { StoreProvider, useSelect } from '@pathrx/react';
import { lazy, StrictMode, Suspense, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createAppStore, fetchNext, selectCount, selectFirstRequest } from './store';

const store = createAppStore();
const Arrivals = lazy(async () => (await import('./react-arrivals')).addTo(store));

function App() {
  const [isOpen, setOpen] = useState(false);
  const [fetched, setFetched] = useState('');
  return (
    <>
      <button onClick={async () => setFetched((await fetchNext(store)).title)}>Fetch</button>
      <button onClick={() => setOpen(!isOpen)}>Toggle</button>
      <p id="fetched">{fetched}</p>
      <p id="status">{useSelect(selectFirstRequest).status}</p>
      <p id="count">{useSelect(selectCount)}</p>
      <p id="first">{useSelect(['books', 'entities', 0, 'title'])}</p>
      <p id="log">{useSelect((state) => state.log.join())}</p>
      <Suspense>{isOpen && <Arrivals />}</Suspense>
    </>
  );
}

createRoot(document.querySelector('app-root')).render(
  <StrictMode>
    <StoreProvider store={store}>
      <App />
    </StoreProvider>
  </StrictMode>,
);
