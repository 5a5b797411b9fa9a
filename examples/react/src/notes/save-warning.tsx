import { useSelect } from '../store';

export function SaveWarning() {
  if (!useSelect(['editor', 'hasSaveFailed'])) return null;
  return (
    <p className="warning" role="alert">
      This browser's storage has failed, so notes may not be kept.
    </p>
  );
}
