/**
 * Names a value in an error message.
 * @example describeValue(new Date()) // 'an instance of Date'
 */
export function describeValue(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return `"${value}"`;
  return typeof value === 'object' && value ? `an instance of ${value.constructor?.name ?? 'Object'}` : String(value);
}

/**
 * The error for an argument of the wrong kind.
 * @example throw expected('the reducer to be a function', reducer)
 */
export function expected(what: string, received: unknown): TypeError {
  return new TypeError(`pathrx: expected ${what}, but received ${describeValue(received)}.`);
}

/**
 * Throws unless `value` is a function.
 * @example assertFunction(reducer, 'the reducer')
 */
export function assertFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw expected(`${name} to be a function`, value);
}

/**
 * Throws unless `options` is an object with only the given names, as a misspelt option would be ignored in silence.
 * @example assertOptions(options, ['lists', 'convert'], 'mergeDeep')
 */
export function assertOptions(options: unknown, names: readonly string[], owner: string): void {
  if (typeof options !== 'object' || !options) throw expected(`the options of ${owner} to be an object`, options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) throw expected(`the options of ${owner} to be among ${names.join(', ')}`, unknown);
}

/**
 * Spells a path in an error message.
 * @example describePath(['rows', 5]) // '["rows", 5]'
 */
export function describePath(path: readonly unknown[]): string {
  return `[${path.map(describeValue).join(', ')}]`;
}
