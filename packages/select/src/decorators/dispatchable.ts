// Types for what a store's `dispatch` accepts.

/**
 * All that the store `T` can dispatch: its actions, and what its middleware adds, such as thunks. Middleware adds
 * overloads, which TypeScript can only read one by one.
 */
export type Dispatchable<T> = T extends {
  dispatch: {
    (value: infer A, ...extra: never[]): unknown;
    (value: infer B, ...extra: never[]): unknown;
    (value: infer C, ...extra: never[]): unknown;
    (value: infer D, ...extra: never[]): unknown;
    (value: infer E, ...extra: never[]): unknown;
    (value: infer F, ...extra: never[]): unknown;
  };
}
  ? WithInterfaces<A | B | C | D | E | F>
  : never;

type WithInterfaces<Accepted> = Accepted | InterfaceAction<Accepted>;

/**
 * What else a store of `UnknownAction` accepts. An action whose type is an interface, as NgRx's are, has no index signature
 * and so is not an `UnknownAction`. `call` keeps out an action creator, which has a `type` too.
 */
type InterfaceAction<A> = A extends { type: infer T extends string }
  ? string extends keyof A
    ? { type: T; call?: never }
    : never
  : never;

type AnyFunction = (...args: never[]) => unknown;

/** NgRx's and Toolkit's creators have a `type`, so they pass as actions. One without parameters passes as a thunk. */
type Creator = (AnyFunction & ({ type: string } | { typePrefix: string })) | (() => { type: string } | AnyFunction);

/** `Value`, unless it is an action creator. Then it is a message, which the compiler shows in its error. */
export type NotCreator<Value> = Value extends Creator ? 'pathrx: call the action creator, as in add()' : Value;
