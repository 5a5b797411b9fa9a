// @vitest-environment jsdom
import '@angular/compiler';
import { AsyncPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  effect,
  NgZone,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { setIn } from '@pathrx/select';
import { dispatch, select } from '@pathrx/select/decorators';
import { createStore } from '@pathrx/store';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { record } from '../../../test/support/recording';
import { connect, provideStore, selectSignal } from './index';

const set = (key, value) => ({ type: 'set', key, value });
const reducer = (state = { a: 0, b: 0, isOpen: true }, { type, key, value }) =>
  type === 'set' ? setIn(state, [key], value) : state;

let seen;

const component = (selector, template, imports, type) =>
  Component({ selector, template, imports, changeDetection: ChangeDetectionStrategy.OnPush })(type);

class WithSignal {
  a = selectSignal('a');
  checked = () => void seen.checks.push('signal');
  constructor() {
    effect(() => seen.effects.push(this.a()));
  }
}
class WithPipe {
  checked = () => void seen.checks.push('pipe');
  raise = () => set('a', 10);
  constructor() {
    connect(this);
    seen.piped = record(this.b$);
  }
}
select()(WithPipe.prototype, 'b$');
dispatch()(WithPipe.prototype, 'raise');
class Root {
  isOpen = selectSignal('isOpen');
}
const children = [
  component('with-signal', 'a={{ a() }};{{ checked() }}', [], WithSignal),
  component('with-pipe', 'b={{ b$ | async }}{{ checked() }}<button (click)="raise()"></button>', [AsyncPipe], WithPipe),
];
component('app-root', '@if (isOpen()) {<with-signal /><with-pipe />}', children, Root);

/** A real application of OnPush components. The tests never ask it to detect changes. */
async function start(changeDetection) {
  seen = { checks: [], effects: [], piped: undefined };
  document.body.innerHTML = '<app-root></app-root>';
  const store = createStore(reducer);
  const app = await bootstrapApplication(Root, { providers: [changeDetection(), provideStore(() => store)] });
  onTestFinished(() => app.destroy());
  await shows('a=0;b=0');
  return { store, zone: app.injector.get(NgZone) };
}

const shows = (text) =>
  vi.waitFor(() => expect(document.body.textContent).toBe(text), { interval: 5, timeout: 10_000 });

// Zoneless is first, since zone.js cannot be unloaded.
describe.each([
  ['zoneless', provideZonelessChangeDetection, false],
  ['with zone.js', provideZoneChangeDetection, true],
])('%s', (_, changeDetection, hasZone) => {
  beforeAll(async () => void (hasZone && (await import('zone.js'))));

  it.each(['run', 'runOutsideAngular'])('updates only the view concerned after a dispatch in %s', async (where) => {
    const { store, zone } = await start(changeDetection);
    const send = (action) =>
      zone[where](() => {
        expect(NgZone.isInAngularZone()).toBe(hasZone && where === 'run');
        seen.checks.length = 0;
        store.dispatch(action);
      });

    send(set('a', 1));
    await shows('a=1;b=0');
    expect(new Set(seen.checks)).toEqual(new Set(['signal']));
    send(set('b', 2));
    await shows('a=1;b=2');
    expect(new Set(seen.checks)).toEqual(new Set(['pipe']));
    expect(seen.effects).toEqual([0, 1]);
  });

  it('shows in one component what a click dispatched in another', async () => {
    await start(changeDetection);
    document.querySelector('button').click();
    await shows('a=10;b=0');
  });

  it('ends the subscriptions of a component that leaves the page', async () => {
    const { store } = await start(changeDetection);
    store.dispatch(set('isOpen', false));
    await shows('');
    store.dispatch(set('b', 1));
    expect(seen.piped).toMatchObject({ values: [0], isComplete: true });
  });
});
