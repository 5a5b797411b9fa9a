/**
 * The key of a method that lets `merge` update instances of your class. The method receives the partial value, and
 * returns the merged value without mutating `this`.
 * @example class Range { [mergeStrategy](partial: Partial<Range>) { return new Range(partial.from ?? this.from, partial.to ?? this.to); } }
 */
export const mergeStrategy: unique symbol = /* @__PURE__ */ Symbol.for('pathrx.mergeStrategy');

export function hasStrategy(value: unknown): value is { [mergeStrategy](partial: unknown): unknown } {
  return typeof (value as { [mergeStrategy]?: unknown } | undefined)?.[mergeStrategy] === 'function';
}
