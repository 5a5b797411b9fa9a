import { persist } from '@pathrx/store/persist';
import type { AppStore } from '../store';

/** Restores the notes, saves them as they change, and keeps them in step with other tabs. */
export function saveNotes(store: AppStore): void {
  persist(store, {
    key: 'operations-board',
    storage: () => window.localStorage,
    paths: ['notes'],
    sync: true,
    onError(error) {
      console.warn(error);
      // In a conflict two tabs wrote the same note at once, and the later text is saved.
      if (error.code !== 'conflict') store.dispatch({ type: 'editor/saveFailed' });
    },
  });
}
