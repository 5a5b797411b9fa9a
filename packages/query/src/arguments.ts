// Checks the arguments of a query's steps, and turns them into selectors. argument-types.ts has the compiler's checks.
import { hasIn, type Selector } from '@pathrx/select';
import {
  describePath,
  describeValue,
  expected,
  familyOf,
  isDevelopment,
  warnOnce,
  within,
} from '@pathrx/select/extend';
import { type StateSelector, perStoreSelector } from './flow/per-store-selector';

const isKey = (value: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof value);

/** Turns a key, a path or a function into a selector function. A path is still watched as a path. */
export function toSelector(given: unknown, name: string): StateSelector {
  if (typeof given === 'function' || isKey(given) || familyOf(given) === 'indexed')
    return within([], given as Selector);
  throw expected(`${name} to be a key, an array of keys or a function`, given);
}

/** Selects a step's row function: either its only argument, or what its second argument returns for the inputs. */
export function rowFunction(step: string, [first, second]: unknown[]): StateSelector {
  if (hasInputs(first, second)) return fromInputs(step, first, second);
  assertRowFunction(first, `${step}'s argument`);
  warnOfSecondFunction(step, second, `To use a selector as an input, put it in an array: ${step}([selector], …).`);
  return constant(first);
}

/** Whether a step was called with inputs. A key followed by a function counts, so that the error can show the array. */
export function hasInputs(first: unknown, second: unknown): boolean {
  return Array.isArray(first) || (isKey(first) && typeof second === 'function');
}

/** Selects what `callback` returns for the values of `inputs`. */
export function fromInputs(step: string, inputs: unknown, callback: unknown): StateSelector {
  if (!Array.isArray(inputs)) {
    throw expected(
      `${step}'s inputs to be an array, such as [${isKey(inputs) ? describeValue(inputs) : 'selector'}]`,
      inputs,
    );
  }
  if (typeof callback !== 'function') {
    const { message } = expected(`a function after ${step}'s inputs`, callback);
    throw new TypeError(`${message} An array lists values in the state, not fields of a row.`);
  }
  const selectors = inputs.map((input) => toSelector(input, `each of ${step}'s inputs`));
  const mayBeOnePath = isDevelopment() && inputs.length > Math.max(1, callback.length) && inputs.every(isKey);
  return perStoreSelector(selectors, () => (values) => {
    if (mayBeOnePath && hasIn(values[0], inputs.slice(1))) warnOfBarePath(step, inputs);
    return (callback as (...values: unknown[]) => unknown)(...values);
  });
}

/**
 * For keys that form a path in the state, when the callback declares fewer parameters than there are keys.
 * It is not an error, because `['filter', 'text']` is also a valid list of two inputs.
 */
function warnOfBarePath(step: string, keys: unknown[]): void {
  const path = describePath(keys);
  warnOnce(
    `${step}(${path}, …) has ${keys.length} inputs, as each item of the array is a separate input. ` +
      `To read the one value at that path, write ${step}([${path}], …).`,
  );
}

export function warnOfSecondFunction(step: string, second: unknown, remedy: string): void {
  if (typeof second === 'function' && isDevelopment()) {
    warnOnce(`${step} received two functions, and ignores the second. ${remedy}`);
  }
}

export function assertRowFunction(given: unknown, name: string): void {
  if (typeof given !== 'function') throw expected(`${name} to be a function, such as (row) => row.field`, given);
}

/** Throws unless the callback after a step's inputs has returned a function. */
export function assertReturnedFunction(returned: unknown, step: string): void {
  if (typeof returned === 'function') return;
  throw expected(`${step}'s second argument to return a function, as in (input) => (row) => …`, returned);
}

export function constant(value: unknown): StateSelector {
  return perStoreSelector([], () => () => value);
}
