import { expect, it } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { bindActionCreators, createStore } from '../index';

it('binds one creator, or the functions of an object, keeping `this`', () => {
  const store = createStore(counter);
  const bound = bindActionCreators(
    {
      add,
      step: 3,
      addOwn() {
        return add(this.n);
      },
    },
    store.dispatch,
  );
  expect(bindActionCreators(add, store.dispatch)(1)).toEqual(add(1));
  bound.add(10);
  bound.addOwn.call({ n: 100 });
  expect([Object.keys(bound), store.getState()]).toEqual([['add', 'addOwn'], 111]);
});

it('refuses missing creators and a missing dispatch', () => {
  expect(() => bindActionCreators(null, () => {})).toThrow(/import \* as.*received null/);
  expect(() => bindActionCreators({ add })).toThrow(/dispatch to be a function/);
});
