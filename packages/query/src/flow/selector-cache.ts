import { List } from 'immutable';
import { KeyMap } from './key-map';

/** Gives the same selector for equal arguments, for as long as anybody holds it. */
export function selectorCache<Args extends readonly unknown[], T extends object>(
  create: (args: Args) => T,
): (args: Args) => T {
  const selectors = new KeyMap<WeakRef<T>>();
  const collected = new FinalizationRegistry((key) => {
    if (!selectors.get(key)?.deref()) selectors.delete(key);
  });
  return (args) => {
    const key = List(args);
    let selector = selectors.get(key)?.deref();
    if (!selector) {
      selector = create(args);
      selectors.set(key, new WeakRef(selector));
      collected.register(selector, key);
    }
    return selector;
  };
}
