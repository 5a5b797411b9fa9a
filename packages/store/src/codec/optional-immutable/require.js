// As require.cjs, for the two that follow a `require` in an ES module and object to CommonJS: the Angular CLI warns of
// it, and a development server may hand the file to the browser as it is.
let imported;

// In that case there is no `require`, and the best that can be done is to start early.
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
