// For esbuild and its like, which follow a `require` in an ES module: Angular warns of CommonJS, and browsers reject it.
export function loadImmutable() {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('immutable');
  } catch {
    return undefined;
  }
}
