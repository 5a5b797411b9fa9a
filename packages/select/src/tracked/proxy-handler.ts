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
import type { Part } from './part';
import { isObject } from './tables';

/** Whom a proxy tells of its use. */
export interface Recorder {
  readonly isRunning: boolean;
  /** Notes a read by key, which found `value`. */
  childOf(parent: Part, key: unknown, value: unknown): Part;
  /** What the selector is to get for a part: its value, or a proxy of that. */
  handOver(part: Part): unknown;
  abort(): never;
}

type KeyedMethod = 'get' | 'has' | 'getIn' | 'hasIn';
type Keyed = Record<KeyedMethod, (keyOrPath: unknown, notSet?: unknown) => unknown>;

// A proxy must agree with its target about frozen properties, so the targets are these, and never the state.
const OBJECT_TARGET = {};
const ARRAY_TARGET: unknown[] = [];

const HANDLER = /* @__PURE__ */ Symbol();

export function proxyOf(part: Part, recorder: Recorder): object {
  return new Proxy(Array.isArray(part.value) ? ARRAY_TARGET : OBJECT_TARGET, new Handler(part, recorder));
}

/**
 * A read by key is answered from the real container, and noted. Any other use aborts the trial, so no method, callback or
 * memoised computation goes on with a proxy. One that a selector has kept past its trial is a read-only view.
 */
class Handler implements ProxyHandler<object> {
  private readonly real: Fields;
  private readonly container: Container;

  constructor(
    private readonly part: Part,
    private readonly recorder: Recorder,
  ) {
    this.real = part.value as Fields;
    this.container = containerOf(part.value);
  }

  get(_target: object, key: string | symbol): unknown {
    if (key === HANDLER) return this;
    const { real, container } = this;
    if (!this.recorder.isRunning) {
      const value = real[key];
      return typeof value === 'function' && key !== 'constructor' ? value.bind(real) : value;
    }
    // To an object, `constructor` may also be a key like any other.
    const tellsClass = isTypeMark(key) || (key === 'constructor' && container !== object);
    if (tellsClass && !Object.hasOwn(real, key)) return real[key];
    if (container === array) return this.readArray(key);
    return container === object ? this.readObject(key) : this.readCollection(key);
  }

  has(_target: object, key: string | symbol): boolean {
    if (this.recorder.isRunning) this.askFor(key);
    return key in this.real;
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (this.recorder.isRunning) this.askFor(key);
    const own = Reflect.getOwnPropertyDescriptor(this.real, key);
    if (!own) return undefined;
    const configurable = target !== ARRAY_TARGET || key !== 'length';
    return { value: this.get(target, key), enumerable: !!own.enumerable, writable: true, configurable };
  }

  /** This needs no note, as a selector runs again whenever a container that it read from changes its class. */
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

  /** The answer is the collection's own, as it knows best what its version of Immutable reads into. */
  call(method: KeyedMethod, keyOrPath: unknown, notSet: unknown): unknown {
    const { recorder } = this;
    const answer = (this.real as unknown as Keyed)[method](keyOrPath, notSet);
    if (!recorder.isRunning) return answer;

    let { part } = this;
    const path = method === 'get' || method === 'has' ? [keyOrPath] : keysOf(keyOrPath);
    if (!path?.length) return recorder.abort();
    for (const key of path) {
      // A proxy would not find the entry that its container does.
      if (handlerOf(key)) recorder.abort();
      if (part !== this.part && !isReadAlike(part.value, key)) {
        part.isHandedOver = true;
        return answer;
      }
      part = recorder.childOf(part, key, readKey(part.value, key));
    }
    const isQuestion = method === 'has' || method === 'hasIn';
    if (isQuestion || (part.value === undefined && notSet !== undefined)) part.isAskedFor = true;
    if (isQuestion) return answer;
    const handed = recorder.handOver(part);
    return Object.is(answer, part.value) ? handed : answer;
  }

  private readArray(key: string | symbol): unknown {
    if (key === 'length' || isIndex(key)) return this.read(key);
    if (key in this.real) this.recorder.abort();
    return this.askFor(key);
  }

  private readObject(key: string | symbol): unknown {
    const { real } = this;
    // Its diff names the keys that it stores, and would not name a getter.
    if (diffStrategy in real) this.recorder.abort();
    const value = real[key];
    if (value === undefined || Object.hasOwn(real, key)) return this.read(key);
    if (typeof value === 'function') {
      // A method of a class may need private fields. Those of `Object.prototype` use the proxy as anybody would.
      if (!isPlainObject(real) && key !== 'constructor') this.recorder.abort();
      this.askFor(key);
      return value;
    }
    if (!Object.is(readKey(real, key), value)) this.recorder.abort();
    return this.read(key);
  }

  /** Immutable's collections and Records, and native Maps and Sets. */
  private readCollection(key: string | symbol): unknown {
    const { real, container } = this;
    // A subclass of Map may have a `get` that a path does not use, as one with default values does.
    if (container !== immutable && !isNative(real)) this.recorder.abort();
    if (Object.hasOwn(KEYED_METHODS, key) && typeof real[key] === 'function') return KEYED_METHODS[key as KeyedMethod];
    if (isField(real, key)) return this.read(key);
    return this.recorder.abort();
  }

  private read(key: string | symbol): unknown {
    return this.recorder.handOver(this.property(key));
  }

  private askFor(key: string | symbol): void {
    if (this.container !== object && this.container !== array) this.recorder.abort();
    this.property(key).isAskedFor = true;
  }

  /** An index is watched as the number that it is, which is quicker to read ("rows that compute" benchmark). */
  private property(key: string | symbol): Part {
    const isNumber = this.container !== immutable && isIndex(key);
    return this.recorder.childOf(this.part, isNumber ? Number(key) : key, this.real[key]);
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

/** Whether a path takes this step just as Immutable's `getIn` does. If not, the selector depends on all of the value. */
function isReadAlike(value: unknown, key: unknown): boolean {
  if (containerOf(value) === immutable) return true;
  return Array.isArray(value) ? isIndex(key) : isPlainObject(value) && typeof key !== 'object';
}

/** The properties by which libraries recognise a class. Redux Toolkit's selectors ask for that of an Immer draft. */
function isTypeMark(key: string | symbol): boolean {
  return typeof key === 'string' ? key.startsWith('@@__IMMUTABLE_') : key === Symbol.toStringTag || key === IMMER_DRAFT;
}

function isNative(collection: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(collection);
  return prototype === Map.prototype || prototype === Set.prototype;
}

/** Whether a property of a Record is the accessor that Immutable made for a field, and no subclass has replaced it. */
function isField(record: object, key: string | symbol): boolean {
  if (!isRecord(record) || !(record as Keyed).has(key)) return false;
  const definitions: PropertyDescriptor[] = [];
  for (let owner: object | null = record; owner; owner = Reflect.getPrototypeOf(owner)) {
    const definition = Reflect.getOwnPropertyDescriptor(owner, key);
    if (definition) definitions.push(definition);
  }
  return definitions.length === 1 && !!definitions[0]!.get;
}
