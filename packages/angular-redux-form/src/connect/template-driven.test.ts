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

  describe.each([
    ['resets the form', (form) => form.resetForm()],
    ['resets it to other values', (form) => form.resetForm({ name: 'Cy', city: 'Rome' })],
    ['sets a control that the user has edited', (form) => form.controls.city.setValue('')],
  ])('when code %s', (_, change) => {
    it.each([
      ['a new object', () => ({ name: '', city: 'Paris' })],
      ['the object that is there', (user) => user],
    ])('ends on what the next action writes: %s', async (_, write) => {
      const page = await render(FORM, { user: ada }, { imports });
      await page.type(1, 'Paris');
      const user = write(page.state().user);
      change(page.published[0].form);
      await page.replace({ user });
      expect([page.state().user, page.values()]).toEqual([user, [user.name, 'Paris']]);
    });

    it('publishes that, if no action follows', async () => {
      const page = await render(FORM, { user: ada }, { imports });
      await page.type(1, 'Paris');
      const { form } = page.published[0];
      change(form);
      const { value } = form;
      await page.settle();
      expect(page.state().user).toEqual(value);
    });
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

it('keeps a keystroke when an action writes another field before the form is published', async () => {
  const page = await render(FORM, { user: ada });
  page.store.dispatch({ type: 'replace', state: { user: { ...ada, name: 'Al' } } });
  const typing = page.type(0, 'Bob');
  page.store.dispatch({ type: 'replace', state: { user: { name: 'Al', city: 'Paris' } } });
  await typing;
  expect(page.state().user).toEqual({ name: 'Bob', city: 'Paris' });
});

it('connects a form without a path to the whole state', async () => {
  const page = await render(`<form connect>${FIELDS}</form>`, ada);
  await page.type(0, 'Bob');
  expect(page.state()).toEqual({ name: 'Bob', city: 'London' });
});

describe.each([
  ['is undefined', 'id && "users." + id'],
  ['has an undefined key', '["users", id]'],
  ['has a null key', '["users", id ?? null]'],
  ['is a function that returns undefined', 'pathOf'],
])('while the path %s', (_, binding) => {
  const state = { users: { ada: { ...ada, pets: ['Rex'] } }, pets: ['not hers'] };
  const pets = '<input *connectArray="let index of \'pets\'" name="{{ index }}" ngModel>';

  it('waits, connects once there is one, and lets go when it is gone', async () => {
    const pathOf = () => id && ['users', id];
    let id;
    const setId = (next) => {
      id = next;
      return page.set({ id });
    };
    const page = await render(`<form [connect]='${binding}'>${FIELDS}${pets}</form>`, state, { fields: { pathOf } });
    await page.type(0, 'Early');
    expect([page.values(), page.published]).toEqual([['Early', ''], []]);

    await setId('ada');
    expect(page.values()).toEqual(['Ada', 'London', 'Rex']);
    await page.type(0, 'Bob');
    const edited = { ...state, users: { ada: { name: 'Bob', city: 'London', pets: ['Rex'] } } };
    expect(page.state()).toEqual(edited);

    await setId(undefined);
    await page.type(0, 'Late');
    expect(page.state()).toEqual(edited);
  });
});

it('says what a path may be', async () => {
  await expect(render('<form [connect]="true"></form>', {})).rejects.toThrow(
    'Cannot determine path to object: true. Set connect to a dotted string',
  );
});
