type AnyFunction = (...args: never[]) => unknown;

/** Registered, because a drop-in has its own copy of this package. */
const WRAPS = /* @__PURE__ */ Symbol.for('pathrx.wraps');

const EXCERPT_LENGTH = 80;

/**
 * Marks a wrapper, so that warnings and `trace` name the app's own selector inside it.
 * @example const logged = wrapping(selector, (state) => log(selector(state)));
 */
export function wrapping<Wrapper extends AnyFunction>(selector: AnyFunction, wrapper: Wrapper): Wrapper {
  return Object.assign(wrapper, { [WRAPS]: selector });
}

/** A selector's name. An inline function has none, so its text is used. For reselect, that is the result function. */
export function selectorName(selector: AnyFunction & { [WRAPS]?: AnyFunction; resultFunc?: unknown }): string {
  const inner = selector[WRAPS] ?? selector.resultFunc;
  if (typeof inner === 'function') return selectorName(inner as AnyFunction);
  return selector.name || String(selector).replace(/\s+/g, ' ').slice(0, EXCERPT_LENGTH);
}
