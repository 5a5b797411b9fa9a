export { deserialize } from '../codec/deserialize';
export { persist } from './persist';
export type { PersistError } from './persist-error';
export type { PersistOptions, PersistStorage } from './persist-options';
export { anyKey } from './schema/exclusions';
export type { Persistence } from './session';
export { serialize } from '../codec/serialize';
export type { Codec, TypeOptions } from '../codec/type-options';
