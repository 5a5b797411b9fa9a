export { deserialize } from './deserialize';
export { persist, type Persistence } from './persist';
export type { PersistError } from './persist-error';
export type { PersistOptions, PersistStorage } from './persist-options';
export { serialize } from './serialize';
export type { Codec, TypeOptions } from './type-options';
