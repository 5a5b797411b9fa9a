import { type ReadableStore, useDispatch, useStore } from './store-provider';
import { useSelect, type UseSelect } from './use-select';

/**
 * The same hooks, typed once for an app's store: paths are checked against its state, and `dispatch` takes what its
 * middleware takes.
 * @example export const { useSelect, useDispatch, useStore } = typedHooks<typeof store>();
 */
export function typedHooks<T extends ReadableStore>(): {
  useSelect: UseSelect<ReturnType<T['getState']>>;
  useDispatch: () => T extends { dispatch: infer D } ? D : never;
  useStore: () => T;
} {
  return { useSelect, useDispatch, useStore };
}
