import { type ReadableStore, useDispatch, useStore } from './store-provider';
import { useSelect, type UseSelect } from './use-select';

/**
 * Returns `useSelect`, `useDispatch` and `useStore`, typed for your store. Paths are checked against its state, and
 * `dispatch` accepts whatever its middleware accepts.
 * @example export const { useSelect, useDispatch, useStore } = typedHooks<typeof store>();
 */
export function typedHooks<T extends ReadableStore>(): {
  useSelect: UseSelect<ReturnType<T['getState']>>;
  useDispatch: () => T extends { dispatch: infer D } ? D : never;
  useStore: () => T;
} {
  return { useSelect, useDispatch, useStore };
}
