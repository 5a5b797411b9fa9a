import { array, isIndex } from '../containers/array';
import type { Container } from '../containers/container';
import { containerOf } from '../containers/container-of';
import { immutable, isRecord } from '../containers/immutable';
import { isPlainObject, object } from '../containers/object';
import type { Fields } from '../containers/properties';
import { readKey } from '../containers/read';
import { diffStrategy } from '../diff/changed-keys';
import type { Read } from './read';

/** Whom a stand-in tells of its use. */
export interface Recorder {
  readonly isRunning: boolean;
  /** Notes a read, and returns what the selector is to get for `value`. */
  note(from: number, asks: Read['asks'], key?: unknown, value?: unknown): unknown;
  abort(): never;
}

interface Keyed {
  get(key: unknown, notSet?: unknown): unknown;
  has(key: unknown): boolean;
}

// A proxy must agree with its target about frozen properties, so the targets are these, and never the state.
const OBJECT_TARGET = {};
const ARRAY_TARGET: unknown[] = [];

const HANDLER = /* @__PURE__ */ Symbol();

/**
 * Takes the place of one container in a run. A read by key is answered from the real container, and noted. Any other
 * use aborts the run, so no method, callback or memoised computation goes on with a stand-in. One that a selector has
 * kept past its run is a read-only view of the container.
 */
export class StandIn implements ProxyHandler<object> {
  readonly proxy: object;
  private readonly container: Container;

  constructor(
    private readonly recorder: Recorder,
    readonly real: object,
    /** The position of the read that gave this container. */
    readonly position: number,
  ) {
    this.container = containerOf(real);
    this.proxy = new Proxy(this.container === array ? ARRAY_TARGET : OBJECT_TARGET, this);
  }

  get(_target: object, key: string | symbol): unknown {
    if (key === HANDLER) return this;
    const { real, container } = this;
    if (!this.recorder.isRunning) {
      const value = (real as Fields)[key];
      return typeof value === 'function' && key !== 'constructor' ? value.bind(real) : value;
    }
    // To an object, `constructor` may also be a key like any other.
    const tellsClass = isTypeMark(key) || (key === 'constructor' && container !== object);
    if (tellsClass && !Object.hasOwn(real, key)) return (real as Fields)[key];
    if (container === array) return this.readArray(key);
    return container === object ? this.readObject(key) : this.readCollection(key);
  }

  has(_target: object, key: string | symbol): boolean {
    if (this.recorder.isRunning) this.noteOwnership(key);
    return key in this.real;
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    if (this.recorder.isRunning) this.noteOwnership(key);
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

  callGet(key: unknown, notSet: unknown): unknown {
    const real = this.real as Keyed;
    if (!this.recorder.isRunning) return real.get(key, notSet);
    this.checkKey(key);
    const value = this.noteValue(key, real.get(key));
    if (value !== undefined || notSet === undefined) return value;
    this.recorder.note(this.position, 'presence', key);
    return real.get(key, notSet);
  }

  callHas(key: unknown): boolean {
    if (this.recorder.isRunning) {
      this.checkKey(key);
      this.recorder.note(this.position, 'presence', key);
    }
    return (this.real as Keyed).has(key);
  }

  private readArray(key: string | symbol): unknown {
    const real = this.real as Fields;
    if (key === 'length') return this.noteValue(key, real[key]);
    if (isIndex(key)) return this.noteValue(Number(key), real[key]);
    if (key in real) this.recorder.abort();
    return this.noteOwnership(key);
  }

  private readObject(key: string | symbol): unknown {
    const { real } = this;
    // Its diff names the keys that it stores, and would not name a getter.
    if (diffStrategy in real) this.recorder.abort();
    const value = (real as Fields)[key];
    if (value === undefined || Object.hasOwn(real, key)) return this.noteValue(key, value);
    if (typeof value === 'function') {
      // A method of a class may need private fields. Those of `Object.prototype` use the stand-in as anybody would.
      if (!isPlainObject(real) && key !== 'constructor') this.recorder.abort();
      this.noteOwnership(key);
      return value;
    }
    if (!Object.is(readKey(real, key), value)) this.recorder.abort();
    return this.noteValue(key, value);
  }

  /** Immutable's collections and Records, and native Maps and Sets. */
  private readCollection(key: string | symbol): unknown {
    const { real, container } = this;
    const value = (real as Fields)[key];
    // A subclass of Map may have a `get` that a path does not use, as one with default values does.
    if (container !== immutable && !isNative(real)) this.recorder.abort();
    if (typeof value === 'function') {
      if (key === 'get') return getOfStandIn;
      if (key === 'has') return hasOfStandIn;
      // These go on through `get`, and know best what their version of Immutable reads into.
      if (key === 'getIn' || key === 'hasIn') return value;
    }
    if (isField(real, key)) return this.noteValue(key, value);
    if (key !== 'size') this.recorder.abort();
    this.recorder.note(this.position, 'whole', key);
    return value;
  }

  private noteValue(key: unknown, value: unknown): unknown {
    return this.recorder.note(this.position, 'value', key, value);
  }

  private noteOwnership(key: string | symbol): void {
    if (this.container !== object && this.container !== array) this.recorder.abort();
    this.recorder.note(this.position, 'presence', key);
  }

  /** A stand-in would not find the entry that its container does. */
  private checkKey(key: unknown): void {
    if (standInOf(key)) this.recorder.abort();
  }

  private refuse(): false {
    if (this.recorder.isRunning) this.recorder.abort();
    return false;
  }
}

export function standInOf(value: unknown): StandIn | undefined {
  return typeof value === 'object' ? (value as { [HANDLER]?: StandIn } | null)?.[HANDLER] : undefined;
}

function getOfStandIn(this: Keyed, key: unknown, notSet?: unknown): unknown {
  const standIn = standInOf(this);
  return standIn ? standIn.callGet(key, notSet) : this.get(key, notSet);
}

function hasOfStandIn(this: Keyed, key: unknown): boolean {
  return standInOf(this)?.callHas(key) ?? this.has(key);
}

/** The properties by which libraries recognise a class. */
function isTypeMark(key: string | symbol): boolean {
  return typeof key === 'string' ? key.startsWith('@@__IMMUTABLE_') : key === Symbol.toStringTag;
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
