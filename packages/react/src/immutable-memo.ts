import { expected } from '@pathrx/select/extend';
import {
  type ComponentProps,
  type ComponentType,
  type FunctionComponent,
  memo,
  type MemoExoticComponent,
  type NamedExoticComponent,
} from 'react';
import { areEqualOn, assertUpdateOn, type UpdateOn } from './update-on';

/**
 * Like `React.memo`, but compares props by value, as `Immutable.is` does. If `updateOnProps` is given, only the props and
 * key paths in that list are compared.
 * @example const Avatar = immutableMemo(PlainAvatar, ['size', ['user', 'photo']]);
 */
export function immutableMemo<P extends object>(
  component: FunctionComponent<P>,
  updateOnProps?: UpdateOn<keyof NoInfer<P>>,
): NamedExoticComponent<P>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the bound that MemoExoticComponent asks for
export function immutableMemo<T extends ComponentType<any>>(
  component: T,
  updateOnProps?: UpdateOn<keyof ComponentProps<T>>,
): MemoExoticComponent<T>;
export function immutableMemo(component: ComponentType, updateOnProps?: unknown): unknown {
  if (!component) throw expected("immutableMemo's first argument to be a component", component);
  assertUpdateOn(updateOnProps, "immutableMemo's updateOnProps");
  return memo(component, (previous, next) => areEqualOn(updateOnProps, previous, next));
}
