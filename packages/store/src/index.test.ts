import * as selectPackage from '@pathrx/select';
import { expect, it } from 'vitest';
import * as storePackage from './index';

it.each(['select', 'derive', 'getIn', 'setIn', 'updateIn', 'removeIn', 'shallowEqual'])('re-exports %s', (name) => {
  expect(storePackage[name]).toBeTypeOf('function');
  expect(storePackage[name]).toBe(selectPackage[name]);
});
