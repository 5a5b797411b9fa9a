/** The key under which observable libraries look for an observable, with or without a `Symbol.observable` polyfill. */
export function observableKey(): symbol {
  return Symbol.observable ?? '@@observable';
}
