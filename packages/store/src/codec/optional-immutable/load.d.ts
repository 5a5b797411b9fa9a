// Immutable is optional, so it cannot be imported in the usual way. It is loaded only as a last resort, when text has a
// collection and neither the options nor the state provide Immutable. `imports` in package.json has two names for that:
//
// - `#immutable-soon` is import.js in a bundle for browsers, and require.cjs in Node and React Native. rollup.js is for
//   a bundler that names a mode but no platform, as Rollup does.
// - `#immutable-now` is always a `require`, which puts all of Immutable into a bundle. So only `deserialize` uses it,
//   and is built as a file of its own, which bundlers drop from an app that does not call it.
//
// These files are published as they are, since a compiler would rewrite them.

/** The app's `immutable` module or a promise of it. Where there is none: `undefined`, or a bundler's empty stub. */
export function loadImmutable(): unknown;
