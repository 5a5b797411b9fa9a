import { lazy, Suspense, useState } from 'react';
import { ErrorBoundary } from 'react-error-boundary';

const Alerts = lazy(() => import('./alerts'));

const failure = (
  <p className="warning" role="alert">
    The alerts could not be loaded. Reload the page to try again.
  </p>
);

export function AlertsPanel() {
  const [isOpen, setOpen] = useState(false);
  return (
    <section className="card panel" aria-labelledby="alerts-title">
      <header>
        <h2 id="alerts-title">Delay alerts</h2>
        <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? 'Hide alerts' : 'Show alerts'}
        </button>
      </header>
      {isOpen && (
        <ErrorBoundary fallback={failure}>
          <Suspense fallback={<p role="status">Loading the alerts…</p>}>
            <Alerts />
          </Suspense>
        </ErrorBoundary>
      )}
    </section>
  );
}
