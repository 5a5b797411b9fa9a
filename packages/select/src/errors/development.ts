declare const process: { env: { NODE_ENV?: string } };
declare const console: { warn(message: string): void };

/**
 * Whether this is a development build. Bundlers write their mode in place of `process.env.NODE_ENV`; where nothing
 * does and there is no `process`, it is not.
 * @example if (isDevelopment() && isSuspect(value)) warnOnce('this value is suspect. Pass another.');
 */
export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production';
  } catch {
    return false;
  }
}

const warnings = /* @__PURE__ */ new Set<string>();

/**
 * Prints a warning, unless the same one was printed before.
 * @example warnOnce('combineReducers got no reducers. Pass one for each key of the state.')
 */
export function warnOnce(message: string): void {
  if (warnings.has(message)) return;
  warnings.add(message);
  console.warn(`pathrx: ${message}`);
}
