// Immutable is optional, and a `require` in a `try` is the one synchronous import that Node and bundlers let fail.
// These files are published as they are, since a compiler would rewrite it. `imports` in package.json picks one.
exports.loadImmutable = function loadImmutable() {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('immutable');
  } catch {
    return undefined;
  }
};
