// A decorator's second argument is the member's name under `experimentalDecorators`, and otherwise a context. Each type
// here reads either. So one signature serves both dialects, and an error is not a list of failed overloads.
import type { Observable } from 'rxjs';
import type { CheckedPath, Comparator, Key, ListPath, Path, ValueAt } from '../paths/path-types';
import { dispatch } from './dispatch';
import type { Dispatchable, NotCreator } from './dispatchable';
import { select, select$ } from './select';

type Member = string | symbol | { readonly name: string | symbol };

type NameOf<M> = M extends { name: infer Name } ? Name : M;

/** The key that a field selects if it has no selector: its name, less a leading `#` and a final `$`. */
type KeyOf<Name> = Name extends `#${infer Rest}` ? KeyOf<Rest> : Name extends `${infer Rest}$` ? Rest : Name;

/** A legacy decorator cannot see a private or protected member. Its type is then `Unseen`. */
type TypeOf<Owner, M, Unseen> = M extends { access: { get(owner: never): infer T } }
  ? T
  : M extends keyof Owner
    ? Owner[M]
    : Unseen;

// Each check is `M` if all is well. Otherwise it is a type that says what is wrong, which the compiler's error quotes.

type CheckedField<Owner, M, Value> =
  Observable<Value> extends TypeOf<Owner, M, unknown>
    ? M
    : { 'pathrx: the field must have the type': Observable<Value> };

type CheckedName<S, M, IfRight, K = KeyOf<NameOf<M>>> = [K] extends [CheckedPath<S, K>]
  ? IfRight
  : `pathrx: the state has no key '${K & string}'. Rename the field, or pass a selector`;

type CheckedMethod<M, Method, Accepted> = Method extends (...args: never[]) => infer Returned
  ? [NotCreator<Returned>] extends [Accepted | undefined | void]
    ? M
    : { 'pathrx: the method must return what the store can dispatch': Accepted | undefined }
  : 'pathrx: @dispatch decorates a method or an arrow function';

type AnySelector<S> = Key | Path | ListPath | ((state: S) => unknown) | undefined;

type CheckedSelector<S, P> = [P] extends [Key | Path | ListPath] ? CheckedPath<S, P> : P;

/** What a field without a selector selects is not known until the decorator is applied, after its arguments are checked. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type NotYetKnown = any;

type Selected<S, P> = [P] extends [undefined]
  ? NotYetKnown
  : [P] extends [(state: never) => infer T]
    ? T
    : ValueAt<S, P>;

type Emitted<Transformed, Otherwise> = Transformed extends Observable<infer T> ? T : Otherwise;

/** Decorates a field that selects `P` from `S`. A wrong path has an error of its own, so its field is not checked. */
type FieldDecorator<S, P, Transformed = undefined> = <Owner, M extends Member>(
  owner: Owner,
  member: [P] extends [undefined]
    ? CheckedName<S, M, CheckedField<Owner, M, Emitted<Transformed, ValueAt<S, KeyOf<NameOf<M>>>>>>
    : [P] extends [CheckedSelector<S, P>]
      ? CheckedField<Owner, M, Emitted<Transformed, Selected<S, P>>>
      : M,
) => void;

// These three are interfaces, so that an app's declaration files can name them.

/** `@select` for the state `S`, with its path and its field's type checked. */
export interface SelectDecorator<S> {
  (): FieldDecorator<S, undefined>;
  <const P extends AnySelector<S>>(
    selector: CheckedSelector<S, P>,
    comparator?: Comparator<Selected<S, P>>,
  ): FieldDecorator<S, P>;
}

/** `@select$` for the state `S`, with its path and its field's type checked. */
export interface Select$Decorator<S> {
  <const P extends AnySelector<S>, R, Instance>(
    selector: CheckedSelector<S, P>,
    transform: (selected$: Observable<Selected<S, P>>, instance: Instance) => Observable<R>,
    comparator?: Comparator<Selected<S, P>>,
  ): FieldDecorator<S, P, Observable<R>>;
}

/** `@dispatch` for a method that must return `Accepted`, or nothing. */
export interface DispatchDecorator<Accepted> {
  (): <Owner, M extends Member, Method = () => undefined>(
    owner: Owner,
    member: CheckedMethod<M, TypeOf<Owner, M, Method>, Accepted>,
    descriptor?: TypedPropertyDescriptor<Method>,
  ) => void;
}

/**
 * Returns `select`, `select$` and `dispatch`, typed for your store. The compiler then checks each path, each field's type,
 * and what each `@dispatch` method returns.
 * @example export const { select, select$, dispatch } = typedDecorators<Store<State, AppAction>>();
 */
export function typedDecorators<T extends { getState(): unknown; dispatch(action: never): unknown }>(): {
  select: SelectDecorator<ReturnType<T['getState']>>;
  select$: Select$Decorator<ReturnType<T['getState']>>;
  dispatch: DispatchDecorator<Dispatchable<T>>;
} {
  return { select, select$, dispatch } as never;
}
