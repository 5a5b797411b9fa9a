// @vitest-environment jsdom
import { render } from '../page.fixture';
import { NgRedux } from '@angular-redux/store';
import { Component, Directive, NgModule } from '@angular/core';
import { ControlContainer, FormsModule, NgForm } from '@angular/forms';
import { NgReduxFormModule } from '@pathrx/angular-redux-form';
import { fromJS, is } from 'immutable';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';

// The original was compiled for View Engine. Its decorators, applied again, make it run on today's Angular.
const original = createRequire(import.meta.url)('original-form');
const OriginalConnect = Directive({
  ...original.ConnectDirective.decorators[0].args[0],
  inputs: ['connect'],
  standalone: false,
})(class extends original.ConnectDirective {});
const OriginalModule = NgModule({
  declarations: [OriginalConnect],
  exports: [OriginalConnect],
  providers: [{ provide: original.FormStore, useFactory: original.formStoreFactory, deps: [NgRedux] }],
})(class {});

const FIELDS = '<input name="name" ngModel required><input name="city" ngModel>';
const FORM = `<form connect="user">${FIELDS}</form>`;
const ada = { name: 'Ada', city: 'London' };

describe.each([
  ['@pathrx/angular-redux-form', [NgReduxFormModule]],
  ['@angular-redux/form', [OriginalModule]],
])('%s', (_, imports) => {
  it.each([
    ['a dotted string', 'users.ada'],
    ['an array', ['users', 'ada']],
    ['a function', () => ['users', 'ada']],
  ])('connects by %s', async (_, path) => {
    const state = { users: { ada: { ...ada, id: 1 } } };
    const page = await render(`<form [connect]="path">${FIELDS}</form>`, state, { imports, fields: { path } });
    expect([page.values(), page.published]).toEqual([['Ada', 'London'], []]);
    await page.type(0, '');
    expect(page.published).toEqual([
      { path: ['users', 'ada'], form: expect.any(NgForm), valid: false, value: { name: '', city: 'London' } },
    ]);
    expect(page.state()).toEqual({ users: { ada: { name: '', city: 'London', id: 1 } } });
  });

  it('shows a change in the store, and reports the form once', async () => {
    const page = await render(FORM, { user: ada }, { imports });
    await page.replace({ user: { name: 'Bob' } });
    await page.replace({ ...page.state(), other: 1 });
    expect(page.values()).toEqual(['Bob', '']);
    expect(page.published.map(({ value, valid }) => [value, valid])).toEqual([[{ name: 'Bob' }, true]]);
  });

  it('starts without state, and creates it at the first edit', async () => {
    const page = await render(FORM, {}, { imports });
    expect(page.state()).toEqual({});
    await page.type(0, 'Ada');
    expect(page.state()).toEqual({ user: { name: 'Ada' } });
  });

  it('shows what the reducer made of an edit, or that it refused it', async () => {
    const reducer = ({ user }) => ({ user: { name: user.name.toUpperCase(), city: 'London' } });
    const page = await render(FORM, { user: ada }, { imports, reducer });
    await page.type(0, 'bob');
    await page.type(1, 'Paris');
    expect(page.values()).toEqual(['BOB', 'London']);
    expect(page.published.map(({ value }) => `${value.name} ${value.city}`)).toEqual([
      'bob London',
      'BOB London',
      'BOB Paris',
      'BOB London',
    ]);
  });

  it('follows a reducer that mutates', async () => {
    const page = await render(FORM, { user: { ...ada } }, { imports });
    page.state().user.name = 'Bob';
    await page.replace({ ...page.state() });
    expect(page.values()).toEqual(['Bob', 'London']);
  });

  it('leaves a disabled control out of the value', async () => {
    const template = '<form connect="user"><input name="name" ngModel><input name="city" ngModel disabled></form>';
    const page = await render(template, { user: ada }, { imports });
    await page.type(0, 'Bob');
    expect([page.published[0].value, page.state().user.city]).toEqual([{ name: 'Bob' }, 'London']);
  });

  it('lets go when it is destroyed', async () => {
    const page = await render(`<div *ngIf="!gone">${FORM}</div>`, { user: ada }, { imports });
    await page.type(0, 'Bob');
    await page.set({ gone: true });
    await page.replace({ user: ada });
    expect(page.published).toHaveLength(1);
  });
});

describe('where the original loses data', () => {
  const both = async (play) => [await play([OriginalModule]), await play([NgReduxFormModule])];

  it('fills in a control that appears later', async () => {
    const template = '<form connect="user"><input name="name" ngModel><input *ngIf="more" name="city" ngModel></form>';
    const cities = await both(async (imports) => {
      const page = await render(template, { user: ada }, { imports });
      await page.set({ more: true });
      return [page.values()[1], page.state().user.city];
    });
    expect(cities).toEqual([
      ['', ''],
      ['London', 'London'],
    ]);
  });

  it("fills in a child component's control", async () => {
    const City = Component({
      selector: 'app-city',
      template: '<input name="city" ngModel>',
      imports: [FormsModule],
      viewProviders: [{ provide: ControlContainer, useExisting: NgForm }],
    })(class {});
    const cities = await both(async (imports) => {
      const page = await render(
        '<form connect="user"><app-city /></form>',
        { user: ada },
        { imports: [...imports, City] },
      );
      return [page.values()[0], page.published.length];
    });
    expect(cities).toEqual([
      ['', 0],
      ['London', 0],
    ]);
  });

  it('keeps a keystroke when another action comes before the form is published', async () => {
    const names = await both(async (imports) => {
      const page = await render(FORM, { user: ada }, { imports });
      const typing = page.type(0, 'Bob');
      page.store.dispatch({ type: 'other' });
      await typing;
      return page.state().user.name;
    });
    expect(names).toEqual(['Ada', 'Bob']);
  });

  it('moves to a new path without carrying values over', async () => {
    const users = await both(async (imports) => {
      const state = { users: { Ada: ada, Bob: { name: 'Bob', city: 'Paris' } } };
      const page = await render(`<form [connect]="['users', id]">${FIELDS}</form>`, state, {
        imports,
        fields: { id: 'Ada' },
      });
      await page.set({ id: 'Bob' });
      await page.type(0, 'Rob');
      return page.state().users.Bob.city;
    });
    expect(users).toEqual(['London', 'Paris']);
  });
});

it('edits a group in Immutable state, keeps its other keys, and comes to rest', async () => {
  const state = fromJS({ user: { address: { city: 'London', zip: 'N1' } } });
  const page = await render(
    '<form connect="user"><p ngModelGroup="address"><input name="city" ngModel></p></form>',
    state,
  );
  expect(page.values()).toEqual(['London']);
  await page.type(0, 'Paris');
  expect(is(page.state(), state.setIn(['user', 'address', 'city'], 'Paris'))).toBe(true);
  expect(page.published).toHaveLength(1);
});

it('connects a form without a path to the whole state', async () => {
  const page = await render(`<form connect>${FIELDS}</form>`, ada);
  await page.type(0, 'Bob');
  expect(page.state()).toEqual({ name: 'Bob', city: 'London' });
});

it('says what a path may be', async () => {
  await expect(render('<form [connect]="missing"></form>', {})).rejects.toThrow(
    'Cannot determine path to object: undefined. Give connect a dotted string',
  );
});
