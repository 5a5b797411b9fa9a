// With `experimentalDecorators`, a decorator sees only the prototype, so a decorated field becomes an accessor there.

import { noteRead } from './store-registry';

const DECORATED = /* @__PURE__ */ Symbol.for('pathrx.decoratedField');

/** Defines a field whose value for each instance starts as `initial`, and is passed through `adopt` when assigned. */
export function defineLegacyField(
  prototype: object,
  name: string | symbol,
  initial: (instance: object) => unknown,
  adopt: (instance: object, value: unknown) => unknown,
): PropertyDescriptor {
  const values = new WeakMap<object, unknown>();
  function get(this: object): unknown {
    noteRead(this);
    if (!values.has(this)) values.set(this, initial(this));
    return values.get(this);
  }
  function set(this: object, value: unknown): void {
    // Some compilers assign `undefined` to a field that has no initialiser.
    if (value !== undefined) values.set(this, adopt(this, value));
  }
  const descriptor = { configurable: true, get: Object.assign(get, { [DECORATED]: true }), set };
  Object.defineProperty(prototype, name, descriptor);
  return descriptor;
}

/** With define semantics, an instance's own field hides that accessor. This hands the field back to it. */
export function revealLegacyFields(instance: object): void {
  const fields = instance as Record<string | symbol, unknown>;
  for (const name of Reflect.ownKeys(instance)) {
    const inherited = inheritedDescriptor(instance, name);
    if (!inherited?.get || !(DECORATED in inherited.get)) continue;
    const value = fields[name];
    delete fields[name];
    fields[name] = value;
  }
}

function inheritedDescriptor(instance: object, name: string | symbol): PropertyDescriptor | undefined {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  return prototype
    ? (Object.getOwnPropertyDescriptor(prototype, name) ?? inheritedDescriptor(prototype, name))
    : undefined;
}
