import '@fontsource-variable/inter';
import './theme.css';
import { StoreProvider } from '@pathrx/react';
import { runEffect } from '@pathrx/store';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { followFeed } from './feed/effect';
import { saveNotes } from './notes/save-notes';
import { store } from './store';

saveNotes(store);
runEffect(store, followFeed);
store.dispatch({ type: 'feed/requested' });

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <StoreProvider store={store}>
      <App />
    </StoreProvider>
  </StrictMode>,
);
