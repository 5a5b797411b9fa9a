import { expect, it } from 'vitest';
import { compose } from '../index';

it('joins functions from right to left, and the last takes several arguments', () => {
  expect(compose(String, (n) => n * 2, Math.max)(1, 4)).toBe('8');
});

it('gives back one function as it is, and the identity for none', () => {
  expect(compose(String)).toBe(String);
  expect(compose()(1)).toBe(1);
});

it('names an argument that is no function', () => {
  expect(() => compose(String, undefined)).toThrow(/argument 2 of compose to be a function/);
});
