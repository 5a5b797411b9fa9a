/** The app's `immutable` module or a promise of it. Where there is none: `undefined`, or a bundler's empty stand-in. */
export function loadImmutable(): unknown;
