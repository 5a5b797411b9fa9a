import { type Comparator, type Path, select, type Selector, type Source } from '@pathrx/select';
import { selectStrategy, within } from '@pathrx/select/extend';
import type { Observable } from 'rxjs';
import type { Store } from '../extend-store';
import type { Action } from '../redux/types';

const sources = /* @__PURE__ */ new WeakMap<object, Source<unknown>>();

/**
 * The state at a path, through an index that only effects use. The store's own may be busy when an action is emitted,
 * as it is when a selection dispatches from its first emission, and an effect would then read an old state.
 */
export function freshStateOf(root: Store<unknown, Action>, path: Path): Observable<unknown> {
  const source = sources.get(root) ?? { getState: root.getState, subscribe: root.subscribe };
  sources.set(root, source);
  const selectState = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> =>
    select(source, within(path, selector), comparator);
  return Object.assign(selectState(), { [selectStrategy]: selectState });
}
