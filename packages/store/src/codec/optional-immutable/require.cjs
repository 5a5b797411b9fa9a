// A `require` in a `try` is the one synchronous import that Node, Jest and bundlers all let fail.
function loadImmutable() {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('immutable');
  } catch {
    return undefined;
  }
}

// Rollup without its CommonJS plugin takes this file for an ES module, which then exports nothing.
if (typeof exports === 'object') exports.loadImmutable = loadImmutable;
