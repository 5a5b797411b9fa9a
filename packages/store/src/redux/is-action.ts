import { isPlainObject as isPlain } from '@pathrx/select/extend';
import type { Action } from './types';

/**
 * Whether a value is an object literal, from any realm, or has no prototype. It narrows the type as Redux's does.
 * @example isPlainObject({}) // true
 */
export const isPlainObject: (value: unknown) => value is object = isPlain;

/**
 * Whether a value is a plain object whose `type` is a string. Use it in middleware, which may receive any value.
 * @example const logger: Middleware = () => (next) => (action) => { if (isAction(action)) console.log(action.type); return next(action); };
 */
export function isAction(value: unknown): value is Action {
  return isPlain(value) && typeof value.type === 'string';
}
