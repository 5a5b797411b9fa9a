export { deserialize } from '../codec/deserialize';
export { persist, type Persistence } from './persist';
export type { PersistError } from './persist-error';
export type { PersistOptions, PersistStorage } from './persist-options';
export { serialize } from '../codec/serialize';
export type { Codec, TypeOptions } from '../codec/type-options';
