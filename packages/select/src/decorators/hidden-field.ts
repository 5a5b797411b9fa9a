// With `experimentalDecorators`, a decorated field is an accessor on the prototype. With `useDefineForClassFields` too,
// each instance gets a field of its own that hides the accessor, and no code of ours runs when that happens.
import { warnOnce } from '../errors/development';
import { type ClassFacts, readClass } from './class-fields';

/** A bundler may number a name. A minifier leaves a letter or two of it, and then gets the benefit of the doubt. */
const BINDS_STORE = /^(?:(?:bindStore|connect)\$?\d*|[\w$]{1,2})$/;

const classes = /* @__PURE__ */ new WeakMap<object, ClassFacts>();

function factsOf(prototype: object): ClassFacts {
  if (!classes.has(prototype))
    classes.set(prototype, readClass(Function.prototype.toString.call(prototype.constructor)));
  return classes.get(prototype)!;
}

/**
 * Warns if each instance will hide the accessor that an experimental decorator puts on the prototype.
 * @example const log = (prototype: object, name: string) => warnIfFieldIsHidden(prototype, name, '@log');
 */
export function warnIfFieldIsHidden(prototype: object, name: string | symbol, decorator: string): void {
  if (isHidden(prototype, name)) warnOnce(`${describeHidden(prototype, name, decorator)}.`);
}

/** The same for the decorators of this folder, whose fields `bindStore` repairs. */
export function warnIfFieldStaysHidden(prototype: object, name: string | symbol, decorator: string): void {
  if (!isHidden(prototype, name)) return;
  if ([...factsOf(prototype).calledWithThis].some((callee) => BINDS_STORE.test(callee))) return;
  warnOnce(
    `${describeHidden(prototype, name, decorator)}, or call bindStore(this, store) in the constructor (in Angular, connect(this)).`,
  );
}

function isHidden(prototype: object, name: string | symbol): name is string {
  // The decorator of a static field is given the class, once the field is there.
  if (typeof prototype === 'function' || typeof prototype.constructor !== 'function') return false;
  return typeof name === 'string' && factsOf(prototype).definedFields.has(name);
}

function describeHidden(prototype: object, name: string, decorator: string): string {
  const owner = classNameOf(prototype);
  return `${decorator} has no effect on the field ${name} of ${owner}, because the compiler defines that field on each instance. Set "useDefineForClassFields": false in tsconfig.json`;
}

export function classNameOf(instance: object): string {
  // esbuild puts an underscore before the name of a class that refers to itself.
  return instance.constructor.name.replace(/^_/, '') || 'an unnamed class';
}
