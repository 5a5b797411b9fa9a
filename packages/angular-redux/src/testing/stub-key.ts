import type { Selector, Untyped } from '../selector';

type SelectorFunction = (state: unknown) => unknown;

const TOKEN = /(["'`])(?:\\.|(?!\1).)*\1|[\w$]+|=>|\.{3}|\S/gs;
const LONE_PARAMETER = /^(?:\(\s*([\w$]+)\s*\)|([\w$]+))\s*=>/;
const NATIVE_BODY = /\{\s*\[native code\]\s*\}\s*$/;
/** `(...args) =>` or `function name(...args)`, but not the spread in `s => Math.max(...s.a)`. */
const REST_PARAMETER = /^[^(=]*\(\s*\.{3}/;
const FIRST_PARAMETER = /^(?:[^(=]*\(\s*)?([\w$]+)/;
/** `.a` or `['a']`, but not Immutable's `.get(key)`. */
const KEY_ACCESS = /^(\??\.(?!get(In)?\([\w$])[\w$]|(\?\.)?\[["'])/;
const MAX_READS = 100;

const keys = /* @__PURE__ */ new WeakMap<SelectorFunction, string>();
let wrappersSeen = 0;

/**
 * The name under which a selector's stub is filed. A spec retypes a component's inline selector, so a function goes by
 * its text. But a library gives one text to all the selectors it makes, so those are told apart in other ways.
 */
export function stubKey(selector: Selector<Untyped, unknown> | undefined): string {
  if (typeof selector !== 'function') return String(selector ?? '');
  if (!keys.has(selector)) keys.set(selector, functionKey(selector));
  return keys.get(selector)!;
}

function functionKey(selector: SelectorFunction): string {
  const text = String(selector);
  // Reselect, NgRx, Lodash and pathrx hang their caches and inputs on the function.
  const hasProperties = Object.keys(selector).length > 0 || Object.getOwnPropertySymbols(selector).length > 0;
  if (hasProperties || isWrapper(text)) {
    wrappersSeen++;
    return `selector ${wrappersSeen}`;
  }
  return namesAKey(text) ? withoutLayout(text) : `${withoutLayout(text)} reading ${readsOf(selector)}`;
}

/** Whether a function is bound, or passes on any number of arguments, as memoising and currying wrappers do. */
function isWrapper(text: string): boolean {
  if (NATIVE_BODY.test(text) || REST_PARAMETER.test(text)) return true;
  // An arrow function has no `arguments`.
  if (LONE_PARAMETER.test(text)) return false;
  const tokens = text.match(TOKEN) ?? [];
  return tokens.some((token, i) => token === 'arguments' && tokens[i - 1] !== '.' && tokens[i + 1] !== ':');
}

/** The text is the compiler's, and esbuild renames a parameter that shadows another name. */
function withoutLayout(text: string): string {
  const head = LONE_PARAMETER.exec(text);
  if (!head) return text;
  const parameter = head[1] ?? head[2];
  const body = text.slice(head[0].length).match(TOKEN) ?? [];
  return `# => ${body.map((token, i) => (token === parameter && body[i - 1] !== '.' ? '#' : token)).join(' ')}`;
}

/** Whether the text says what it takes from the state, as `s => s.a` does, and `s => s[key]` or `s => inner(s)` do not. */
function namesAKey(text: string): boolean {
  const parameter = FIRST_PARAMETER.exec(text)?.[1];
  const tokens = text.match(TOKEN) ?? [];
  return tokens.some((token, i) => token === parameter && KEY_ACCESS.test(tokens.slice(i + 1, i + 6).join('')));
}

/** Runs a selector on a proxy for the state, and lists the keys that it asks for and the arguments that it passes. */
function readsOf(selector: SelectorFunction): string {
  const reads: string[] = [];
  const note = (read: unknown): unknown => {
    if (reads.length === MAX_READS) throw new RangeError('The selector has read enough to be told from others.');
    reads.push(String(read));
    return proxy;
  };
  const proxy: unknown = new Proxy(() => undefined, {
    get: (_target, key) => (key === Symbol.toPrimitive ? () => '' : note(key)),
    apply: (_target, _self, args) => note(args),
  });
  try {
    selector(proxy);
  } catch {
    // A selector may throw on the proxy. The reads up to that point are enough.
  }
  return reads.join(' ');
}
