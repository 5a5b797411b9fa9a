// An ES module version of require.cjs, for two tools that accept `require` in an ES module but not a CommonJS file. The
// Angular CLI warns about CommonJS, and a development server may send the file to the browser unchanged.
let imported;

// A browser has no `require`, so start the import early and hope that it finishes before it is needed.
if (typeof require === 'undefined') {
  import('immutable').then((module) => (imported = module)).catch(() => undefined);
}

export function loadImmutable() {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('immutable');
  } catch {
    return imported;
  }
}
