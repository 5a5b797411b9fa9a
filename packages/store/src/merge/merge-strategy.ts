/**
 * Lets any class be state that `merge` updates. A method under this key gets a partial, and returns the merged value
 * without changing its own.
 * @example class Range { [mergeStrategy](partial: Partial<Range>) { return new Range(partial.from ?? this.from, partial.to ?? this.to); } }
 */
export const mergeStrategy: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.mergeStrategy');

export function hasStrategy(value: unknown): value is { [mergeStrategy](partial: unknown): unknown } {
  return typeof (value as { [mergeStrategy]?: unknown } | undefined)?.[mergeStrategy] === 'function';
}
