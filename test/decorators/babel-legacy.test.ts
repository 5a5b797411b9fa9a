// Babel's legacy decorators get a descriptor for a field, which TypeScript's do not.
import '@angular/compiler';
import * as dropIn from '@angular-redux/store';
import * as own from '@pathrx/select/decorators';
import { createStore } from '@pathrx/store';
import { expect, it } from 'vitest';
import { withBabel } from './compile';

const SOURCE = `
  export class Actions {
    type = 'add';
    @dispatch() initialized = () => ({ type: this.type });
    @dispatch() assigned;
    constructor() {
      this.assigned = () => ({ type: this.type });
    }
  }`;

it.each([
  ['pathrx', own.dispatch, own.setDefaultStore],
  ['the drop-in', dropIn.dispatch, (store) => (dropIn.NgRedux.instance = store)],
])('@dispatch of %s dispatches from a field, with or without an initializer', (_, dispatch, use) => {
  const module = { exports: {} };
  new Function('module', 'dispatch', withBabel('legacy', false)(SOURCE, {}, 'actions.ts'))(module, dispatch);
  const store = createStore((count = 0, { type }) => (type === 'add' ? count + 1 : count));
  use(store);
  const { initialized, assigned } = new module.exports.Actions();
  initialized();
  assigned();
  expect(store.getState()).toBe(2);
});
