import { array, isIndex } from '../containers/array';
import type { Container } from '../containers/container';
import { containerOf } from '../containers/container-of';
import { immutable, isRecord } from '../containers/immutable';
import { IMMER_DRAFT } from '../containers/native';
import { isPlainObject, object } from '../containers/object';
import type { Fields } from '../containers/properties';
import { readKey } from '../containers/read';
import { diffStrategy } from '../diff/changed-keys';
import { keysOf } from '../paths/get-in';
import type { Access } from './access';
import { isObject } from './tables';

/** Receives the reads that go through a proxy. */
export interface Recorder {
  readonly isRunning: boolean;
  /** Records that `key` was read from `parent`, and held `value`. */
  childOf(parent: Access, key: unknown, value: unknown): Access;
  /** What the selector gets for a read: the real value, or a proxy of it. */
  valueFor(access: Access): unknown;
  abort(): never;
}

type KeyedMethod = 'get' | 'has' | 'getIn' | 'hasIn';
type Keyed = Record<KeyedMethod, (keyOrPath: unknown, notSet?: unknown) => unknown>;

// A proxy must report its target's frozen properties as they are. So the targets are these empty values, never the
// state.
const OBJECT_TARGET = {};
const ARRAY_TARGET: unknown[] = [];

const HANDLER = /* @__PURE__ */ Symbol();

export function proxyOf(access: Access, recorder: Recorder): object {
  return new Proxy(Array.isArray(access.value) ? ARRAY_TARGET : OBJECT_TARGET, new Handler(access, recorder));
}

/**
 * Answers a read by key from the real container, and records it. Any other use aborts the trial, so no method, callback
 * or memoized function goes on with a proxy. If a selector keeps a proxy after its trial, the proxy is a read-only
 * view.
 */
class Handler implements ProxyHandler<object> {
  private readonly real: Fields;
  private readonly container: Container;

  constructor(
    private readonly access: Access,
    private readonly recorder: Recorder,
  ) {
    this.real = access.value as Fields;
    this.container = containerOf(access.value);
  }

  get(_target: object, key: string | symbol): unknown {
    if (key === HANDLER) return this;
    const { real, container } = this;
    if (!this.recorder.isRunning) {
      const value = real[key];
      return typeof value === 'function' && key !== 'constructor' ? value.bind(real) : value;
    }
    // In a plain object, `constructor` may be an ordinary key.
    const tellsClass = isTypeMark(key) || (key === 'constructor' && container !== object);
    if (tellsClass && !Object.hasOwn(real, key)) return real[key];
    if (container === array) return this.readArray(key);
    return container === object ? this.readObject(key) : this.readCollection(key);
  }

  has(_target: object, key: string | symbol): boolean {
    if (this.recorder.isRunning) this.checkPresence(key);
    return key in this.real;
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (this.recorder.isRunning) this.checkPresence(key);
    const own = Reflect.getOwnPropertyDescriptor(this.real, key);
    if (!own) return undefined;
    const configurable = target !== ARRAY_TARGET || key !== 'length';
    return { value: this.get(target, key), enumerable: !!own.enumerable, writable: true, configurable };
  }

  /** This read is not recorded: a selector runs again whenever a container that it read from changes its class. */
  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.real);
  }

  ownKeys(): (string | symbol)[] {
    this.refuse();
    return Reflect.ownKeys(this.real);
  }

  isExtensible(): boolean {
    this.refuse();
    return true;
  }

  set(): boolean {
    return this.refuse();
  }

  defineProperty(): boolean {
    return this.refuse();
  }

  deleteProperty(): boolean {
    return this.refuse();
  }

  setPrototypeOf(): boolean {
    return this.refuse();
  }

  preventExtensions(): boolean {
    return this.refuse();
  }

  /** Calls the collection's own method, because versions of Immutable differ in what `getIn` reads into. */
  call(method: KeyedMethod, keyOrPath: unknown, notSet: unknown): unknown {
    const { recorder } = this;
    const answer = (this.real as unknown as Keyed)[method](keyOrPath, notSet);
    if (!recorder.isRunning) return answer;

    let { access } = this;
    const path = method === 'get' || method === 'has' ? [keyOrPath] : keysOf(keyOrPath);
    if (!path?.length) return recorder.abort();
    for (const key of path) {
      // The key is a proxy, so the lookup misses the entry that the real key would find.
      if (handlerOf(key)) recorder.abort();
      if (access !== this.access && !readsLikeGetIn(access.value, key)) {
        access.isUsedWhole = true;
        return answer;
      }
      access = recorder.childOf(access, key, readKey(access.value, key));
    }
    const isQuestion = method === 'has' || method === 'hasIn';
    if (isQuestion || (access.value === undefined && notSet !== undefined)) access.isPresenceChecked = true;
    if (isQuestion) return answer;
    const returned = recorder.valueFor(access);
    return Object.is(answer, access.value) ? returned : answer;
  }

  private readArray(key: string | symbol): unknown {
    if (key === 'length' || isIndex(key)) return this.read(key);
    if (key in this.real) this.recorder.abort();
    return this.checkPresence(key);
  }

  private readObject(key: string | symbol): unknown {
    const { real } = this;
    // A container with its own diff reports only the keys that it stores, and would miss a getter.
    if (diffStrategy in real) this.recorder.abort();
    const value = real[key];
    if (value === undefined || Object.hasOwn(real, key)) return this.read(key);
    if (typeof value === 'function') {
      // A method of a class may need private fields, which a proxy lacks. The methods of `Object.prototype` need none.
      if (!isPlainObject(real) && key !== 'constructor') this.recorder.abort();
      this.checkPresence(key);
      return value;
    }
    if (!Object.is(readKey(real, key), value)) this.recorder.abort();
    return this.read(key);
  }

  /** Immutable's collections and Records, and native Maps and Sets. */
  private readCollection(key: string | symbol): unknown {
    const { real, container } = this;
    // A subclass of Map may override `get`, for default values say. A path does not call that override.
    if (container !== immutable && !isNative(real)) this.recorder.abort();
    if (Object.hasOwn(KEYED_METHODS, key) && typeof real[key] === 'function') return KEYED_METHODS[key as KeyedMethod];
    if (isField(real, key)) return this.read(key);
    return this.recorder.abort();
  }

  private read(key: string | symbol): unknown {
    return this.recorder.valueFor(this.property(key));
  }

  private checkPresence(key: string | symbol): void {
    if (this.container !== object && this.container !== array) this.recorder.abort();
    this.property(key).isPresenceChecked = true;
  }

  /** An array index is recorded as a number, which is faster to read ("rows that compute" benchmark). */
  private property(key: string | symbol): Access {
    const isNumber = this.container !== immutable && isIndex(key);
    return this.recorder.childOf(this.access, isNumber ? Number(key) : key, this.real[key]);
  }

  private refuse(): false {
    if (this.recorder.isRunning) this.recorder.abort();
    return false;
  }
}

function handlerOf(value: unknown): Handler | undefined {
  return isObject(value) ? (value as { [HANDLER]?: Handler })[HANDLER] : undefined;
}

/** A selector may take a method from a proxy, and call it on a real collection. */
function keyedMethod(method: KeyedMethod): Keyed[KeyedMethod] {
  return function (this: Keyed, keyOrPath, notSet) {
    const handler = handlerOf(this);
    return handler ? handler.call(method, keyOrPath, notSet) : this[method](keyOrPath, notSet);
  };
}

const KEYED_METHODS: Keyed = {
  get: /* @__PURE__ */ keyedMethod('get'),
  has: /* @__PURE__ */ keyedMethod('has'),
  getIn: /* @__PURE__ */ keyedMethod('getIn'),
  hasIn: /* @__PURE__ */ keyedMethod('hasIn'),
};

/**
 * Whether a path reads this key exactly as Immutable's `getIn` does. If not, the selector depends on the whole value.
 */
function readsLikeGetIn(value: unknown, key: unknown): boolean {
  if (containerOf(value) === immutable) return true;
  return Array.isArray(value) ? isIndex(key) : isPlainObject(value) && typeof key !== 'object';
}

/**
 * The properties by which libraries recognize a class. Redux Toolkit's selectors read the one that marks an Immer
 * draft.
 */
function isTypeMark(key: string | symbol): boolean {
  return typeof key === 'string' ? key.startsWith('@@__IMMUTABLE_') : key === Symbol.toStringTag || key === IMMER_DRAFT;
}

function isNative(collection: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(collection);
  return prototype === Map.prototype || prototype === Set.prototype;
}

/** Whether a property of a Record is Immutable's own getter for a field, and no subclass has replaced it. */
function isField(record: object, key: string | symbol): boolean {
  if (!isRecord(record) || !(record as Keyed).has(key)) return false;
  const definitions: PropertyDescriptor[] = [];
  for (let owner: object | null = record; owner; owner = Reflect.getPrototypeOf(owner)) {
    const definition = Reflect.getOwnPropertyDescriptor(owner, key);
    if (definition) definitions.push(definition);
  }
  return definitions.length === 1 && !!definitions[0]!.get;
}
