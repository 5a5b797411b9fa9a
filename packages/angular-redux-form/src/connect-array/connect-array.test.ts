// @vitest-environment jsdom
import { render } from '../page.fixture';
import { ChangeDetectorRef } from '@angular/core';
import { FormControl, FormGroup, NgForm } from '@angular/forms';
import { By } from '@angular/platform-browser';
import fc from 'fast-check';
import { fromJS, is } from 'immutable';
import { describe, expect, it } from 'vitest';

const TEMPLATE_DRIVEN = `
  <form [connect]="path">
    <ng-template connectArray connectArrayOf="pets" let-index let-pet="item">
      <div [ngModelGroup]="index">
        <b>{{ pet.id }}</b><input name="name" ngModel>
        <input *connectArray="let i of 'toys'" name="{{ i }}" ngModel>
      </div>
    </ng-template>
  </form>`;
const REACTIVE = `
  <form [connect]="path" [formGroup]="form">
    <ng-template connectArray connectArrayOf="pets" let-index let-pet="item">
      <div [formGroupName]="index">
        <b>{{ pet.id }}</b><input formControlName="name">
        <input *connectArray="let i of 'toys'" [formControlName]="i">
      </div>
    </ng-template>
  </form>`;

const rex = { id: 1, name: 'Rex', toys: ['ball', 'bone'] };
const tom = { id: 2, name: 'Tom', toys: ['wool'] };
const owning = (...pets) => ({ owner: { pets } });

describe.each([
  ['a template-driven form', TEMPLATE_DRIVEN],
  ['a reactive form', REACTIVE],
])('in %s', (_, template) => {
  const start = (state) => render(template, state, { fields: { path: 'owner', form: new FormGroup({}) } });

  it('shows each item, and publishes nothing as it starts', async () => {
    const page = await start(owning(rex, tom));
    expect([page.values(), page.published]).toEqual([['Rex', 'ball', 'bone', 'Tom', 'wool'], []]);
    expect(page.fixture.nativeElement.textContent).toBe('12');
  });

  it('writes a nested array in its own place, and shares the other rows', async () => {
    const page = await start(owning(rex, tom));
    await page.type(4, 'mouse');
    expect(page.state()).toEqual(owning(rex, { ...tom, toys: ['mouse'] }));
    expect(page.state().owner.pets[0]).toBe(rex);
  });

  it('keeps Immutable state Immutable', async () => {
    const state = fromJS(owning(rex, tom));
    const page = await start(state);
    await page.type(2, 'stick');
    expect(is(page.state(), state.setIn(['owner', 'pets', 0, 'toys', 1], 'stick'))).toBe(true);
  });

  it('waits for a list that has yet to load', async () => {
    const page = await start({});
    await page.replace(owning(tom));
    expect([page.values(), page.state()]).toEqual([['Tom', 'wool'], owning(tom)]);
  });

  it('has no rows once the list is gone', async () => {
    const page = await start(owning(rex));
    await page.replace({});
    expect([page.values(), page.state()]).toEqual([[], { owner: { pets: [] } }]);
  });

  it('keeps a new item when the form is published before it is rendered', async () => {
    const page = await start(owning(rex));
    page.fixture.debugElement.query(By.css('form')).injector.get(ChangeDetectorRef).detach();
    const state = owning({ ...rex, name: 'Max' }, tom);
    page.store.dispatch({ type: 'replace', state });
    await expect.poll(() => page.published.length).toBe(1);
    expect([page.values().length, page.state()]).toEqual([3, state]);
  });

  it('follows the form to a new path', async () => {
    const state = { ...owning(rex, tom), friend: { pets: [tom] } };
    const page = await start(state);
    await page.set({ path: 'friend' });
    await page.type(0, 'Tim');
    expect(page.state()).toEqual({ ...state, friend: { pets: [{ ...tom, name: 'Tim' }] } });
  });

  it('shows any series of lists, and alters none of them', async () => {
    const text = fc.constantFrom('a', 'b', '');
    const pet = fc.record(
      { id: fc.nat(9), name: text, toys: fc.array(text, { maxLength: 2 }) },
      { noNullPrototype: true },
    );
    const burst = fc.array(fc.array(pet, { maxLength: 3 }), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(fc.array(burst, { maxLength: 4 }), async (bursts) => {
        const page = await start(owning(rex));
        for (const lists of bursts) {
          for (const pets of lists) page.store.dispatch({ type: 'replace', state: owning(...pets) });
          await page.settle();
          const pets = lists.at(-1);
          expect(page.values()).toEqual(pets.flatMap(({ name, toys }) => [name, ...toys]));
          expect(page.fixture.nativeElement.textContent).toBe(pets.map(({ id }) => id).join(''));
          expect(page.state()).toEqual(owning(...pets));
        }
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('says so when the state there is no list', async () => {
    await expect(start({ owner: { pets: 'Rex' } })).rejects.toThrow('Point it at an array');
  });
});

it('is part of its group, and leaves the form but not the store when it is removed', async () => {
  const template = `
    <form connect="owner"><div ngModelGroup="home"><div *ngIf="!gone">
      <input *connectArray="let i of 'keys'" name="{{ i }}" ngModel required>
    </div></div></form>`;
  const page = await render(template, { owner: { home: { keys: ['front', 'back'] } } });
  const form = page.fixture.debugElement.query(By.directive(NgForm)).injector.get(NgForm);
  await page.type(1, '');
  expect([form.value, form.valid]).toEqual([{ home: { keys: ['front', ''] } }, false]);
  await page.set({ gone: true });
  expect([form.value, form.valid]).toEqual([{ home: {} }, true]);
  expect(page.state()).toEqual({ owner: { home: { keys: ['front', ''] } } });
});

it('follows the rows that code removes from a reactive form', async () => {
  const form = new FormGroup({});
  const page = await render(REACTIVE, owning(rex, tom), { fields: { path: 'owner', form } });
  form.get('pets').removeAt(0);
  await page.settle();
  await page.type(0, 'Tim');
  expect([page.values(), page.state()]).toEqual([['Tim', 'wool'], owning({ ...tom, name: 'Tim' })]);
});

it('repeats directly within itself', async () => {
  const template = `
    <form connect><ng-container *connectArray="let y of 'grid'">
      <input *connectArray="let x of y" name="{{ x }}" ngModel>
    </ng-container></form>`;
  const page = await render(template, { grid: [['a', 'b'], ['c']] });
  await page.type(1, 'B');
  expect(page.state()).toEqual({ grid: [['a', 'B'], ['c']] });
});

it('keeps the items of rows that have no controls', async () => {
  const template = `<form connect="owner"><input name="name" ngModel><p *connectArray="let i of 'pets'"></p></form>`;
  const page = await render(template, owning(rex, tom));
  await page.type(0, 'Ada');
  expect(page.state().owner).toEqual({ name: 'Ada', pets: [rex, tom] });
});

it('says where it belongs', async () => {
  await expect(render(`<form><p *connectArray="let i of 'pets'"></p></form>`, {})).rejects.toThrow(
    'connectArray is outside a connected form',
  );
  const fields = { path: 'owner', form: new FormGroup({ pets: new FormControl() }) };
  await expect(render(REACTIVE, owning(), { fields })).rejects.toThrow('to be a FormArray');
});
