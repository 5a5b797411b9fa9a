import { type Ref, WeakList } from '@pathrx/select/extend';
import { List } from 'immutable';
import { KeyMap } from './key-map';

/** How many selectors are cached on an engine without `WeakRef`. */
const MAX_SELECTORS = 1000;

/** Returns the same selector for equal arguments, until that selector is garbage collected. */
export function selectorCache<Args extends readonly unknown[], T extends object>(
  create: (args: Args) => T,
): (args: Args) => T {
  const selectors = new WeakList<T>(MAX_SELECTORS);
  const refsByArgs = new KeyMap<Ref<T>>();

  function add(key: List<unknown>, selector: T): T {
    const ref = selectors.add(selector, () => {
      if (refsByArgs.get(key) === ref) refsByArgs.delete(key);
    });
    refsByArgs.set(key, ref);
    return selector;
  }

  return (args) => {
    const key = List(args);
    const ref = refsByArgs.get(key);
    const cached = ref?.deref();
    if (!ref || !cached) return add(key, create(args));
    selectors.touch(ref);
    return cached;
  };
}
