// @vitest-environment jsdom
import { render } from '../page.fixture';
import { FormArray, FormControl, FormGroup, Validators } from '@angular/forms';
import { describe, expect, it } from 'vitest';

const FORM = '<form connect="user" [formGroup]="form"><input formControlName="name"></form>';
const nameForm = () => new FormGroup({ name: new FormControl('') });

it('takes its first value from the store, and publishes edits with the group', async () => {
  const form = nameForm();
  const page = await render(FORM, { user: { name: 'Ada' } }, { fields: { form } });
  expect([page.values(), page.published]).toEqual([['Ada'], []]);
  await page.type(0, 'Bob');
  expect(page.published).toEqual([{ path: ['user'], form, valid: true, value: { name: 'Bob' } }]);
  await page.replace({ user: { name: 'Cy' } });
  expect(form.value).toEqual({ name: 'Cy' });
});

it('moves to a new group', async () => {
  const [first, second] = [nameForm(), nameForm()];
  const page = await render(FORM, { user: { name: 'Ada' } }, { fields: { form: first } });
  await page.set({ form: second });
  first.setValue({ name: 'ignored' });
  await page.settle();
  expect([second.value.name, page.published]).toEqual(['Ada', []]);
});

it("keeps an edit whose control's subscriber dispatches", async () => {
  const form = nameForm();
  const page = await render(FORM, { user: { name: 'Ada' } }, { fields: { form } });
  form.controls.name.valueChanges.subscribe(() => page.store.dispatch({ type: 'search' }));
  await page.type(0, 'Bob');
  expect(page.state().user.name).toBe('Bob');
});

describe('a value that code has just set', () => {
  const start = async () => {
    const address = new FormGroup({ city: new FormControl() });
    const form = new FormGroup({
      name: new FormControl(),
      address,
      total: new FormControl({ value: 0, disabled: true }),
    });
    const user = { name: 'Ada', address: { city: 'London' } };
    return { form, user, page: await render(FORM, { user }, { fields: { form } }) };
  };

  it("gives way to an action that writes the form's state, in a nested group too", async () => {
    const { form, user, page } = await start();
    form.reset();
    await page.replace({ user: { ...user, name: '' } });
    expect([form.value, page.state().user]).toEqual(Array(2).fill({ name: '', address: { city: 'London' } }));
  });

  it('outlasts any other action', async () => {
    const { form, page } = await start();
    form.patchValue({ name: 'Bob', total: 3 });
    page.store.dispatch({ type: 'other' });
    await page.settle();
    expect([page.state().user.name, form.controls.total.value]).toEqual(['Bob', 3]);
  });
});

it('ends on the newest state when showing one makes the app dispatch another', async () => {
  const form = new FormGroup({ name: new FormControl(), city: new FormControl() });
  const page = await render(FORM, { user: { name: 'Ada', city: 'London' } }, { fields: { form } });
  const newest = { user: { name: 'Bob', city: 'Rome' } };
  form.controls.name.valueChanges.subscribe(() => page.store.dispatch({ type: 'replace', state: newest }));
  await page.replace({ user: { name: 'Bob', city: 'Paris' } });
  expect([form.value, page.state()]).toEqual([newest.user, newest]);
});

it('comes to rest with a reducer that copies the state', async () => {
  const form = new FormGroup({ name: new FormControl(), tags: new FormControl() });
  const reducer = (state) => structuredClone(state);
  const page = await render(FORM, { user: { tags: ['a'] } }, { fields: { form }, reducer });
  await page.type(0, 'Bob');
  await page.settle();
  expect(page.published).toHaveLength(2);
  await page.type(0, 'Cy');
  expect(page.state().user).toEqual({ name: 'Cy', tags: ['a'] });
});

it('fills in an added control, and publishes a replaced or a removed one', async () => {
  const links = new FormGroup({ home: new FormControl(), work: new FormControl() });
  const form = new FormGroup({ name: new FormControl(), links });
  const user = { name: 'Ada', city: 'London', links: { home: 'h', work: 'w' } };
  const page = await render(FORM, { user }, { fields: { form } });
  form.addControl('city', new FormControl(''));
  form.setControl('name', new FormControl('Bob'));
  links.removeControl('work');
  await page.settle();
  expect(page.state().user).toEqual({ name: 'Bob', city: 'London', links: { home: 'h' } });
});

describe('a FormArray', () => {
  const row = (name = '') => new FormGroup({ name: new FormControl(name, Validators.required) });
  const [rex, tom] = [
    { id: 1, name: 'Rex' },
    { id: 2, name: 'Tom' },
  ];
  const start = async (stored) => {
    const pets = new FormArray([row()]);
    const form = new FormGroup({ name: new FormControl(), pets });
    return { pets, page: await render(FORM, { user: { pets: stored } }, { fields: { form } }) };
  };

  it('has a row for each stored item, shaped and validated like its first', async () => {
    const { pets, page } = await start([rex, tom]);
    expect([pets.value, page.published]).toEqual([[{ name: 'Rex' }, { name: 'Tom' }], []]);
    await page.replace({ user: { pets: [] } });
    expect(pets.length).toBe(0);
    await page.replace({ user: { pets: [{ id: 3, name: '' }] } });
    expect([pets.value, pets.valid]).toEqual([[{ name: '' }], false]);
  });

  it('keeps its rows while the store has no list', async () => {
    expect((await start(undefined)).pets.length).toBe(1);
  });

  it.each([
    ['pushed', (pets) => pets.push(row('New')), [rex, tom, { name: 'New' }]],
    ['inserted', (pets) => pets.insert(0, row()), [{ name: '' }, rex, tom]],
    ['removed', (pets) => pets.removeAt(0), [tom]],
    ['disabled', (pets) => pets.at(0).disable(), [rex, tom]],
  ])('publishes a row that is %s, and each row keeps its id', async (_, edit, expected) => {
    const { pets, page } = await start([rex, tom]);
    edit(pets);
    page.store.dispatch({ type: 'other' });
    await page.settle();
    expect([page.state().user.pets, page.published.length]).toEqual([expected, 1]);
  });

  it('takes back a row that the reducer refuses', async () => {
    const pets = new FormArray([row()]);
    const form = new FormGroup({ name: new FormControl(), pets });
    const state = { user: { pets: [rex, tom] } };
    const page = await render(FORM, state, { fields: { form }, reducer: () => state });
    pets.removeAt(0);
    await page.settle();
    expect(pets.value).toEqual([{ name: 'Rex' }, { name: 'Tom' }]);
  });

  it('writes a nested array in its own place', async () => {
    const grid = new FormArray([]);
    const form = new FormGroup({ name: new FormControl(), grid });
    const page = await render(FORM, { user: { grid: [[1], [2, 3]] } }, { fields: { form } });
    grid.get([1, 0]).setValue(4);
    await page.settle();
    expect(page.state().user.grid).toEqual([[1], [4, 3]]);
  });
});
