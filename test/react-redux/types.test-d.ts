import type * as Original from 'react-redux';
import { expectTypeOf, it } from 'vitest';
import type * as DropIn from '../../packages/react-redux/src';

it('each export of the original has the same type', () => {
  expectTypeOf<Omit<typeof DropIn, 'trace' | 'untracked'>>().toExtend<typeof Original>();
  expectTypeOf<typeof Original>().toExtend<Omit<typeof DropIn, 'trace' | 'untracked'>>();
});
