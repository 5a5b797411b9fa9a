// What only the drop-in does. These join the app's own specs once it has moved.
import { NgRedux, NgReduxModule } from '@angular-redux/store';
import * as core from '@angular/core';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { createStore } from 'redux';

// Before Angular 16 these do not exist, and webpack refuses to import them by name.
const { effect, signal } = { ...core } as any; // eslint-disable-line @typescript-eslint/no-explicit-any

let effectBody: () => void;

@Component({
  standalone: false,
  template: '',
})
export class EffectComponent {
  constructor() {
    effect(() => effectBody());
  }
}

describe('the drop-in', () => {
  let ngRedux: NgRedux<{ n: number }>;

  beforeEach(() => {
    TestBed.configureTestingModule({ imports: [NgReduxModule], declarations: [EffectComponent] });
    ngRedux = TestBed.inject(NgRedux);
  });

  it('says so if enableFractalReducers is missing', () => {
    ngRedux.provideStore(createStore(() => ({ n: 0 })));
    const counter = ngRedux.configureSubStore<number>(['n'], (n = 0) => n + 1);
    expect(() => counter.dispatch({ type: 'ADD' })).toThrowError(/enableFractalReducers/);
  });

  if (!effect) return;

  it('dispatches untracked in an effect', async () => {
    const [step, trigger, shown] = [signal(1), signal(0), signal(0)];
    ngRedux.configureStore((state, { type }) => (type === 'ADD' ? { n: state!.n + step() } : state!), { n: 0 });
    ngRedux.select<number>('n').subscribe((n) => shown.set(n));
    effectBody = () => ngRedux.dispatch({ type: 'ADD', trigger: trigger() });
    const fixture = TestBed.createComponent(EffectComponent);
    const settled = async () => {
      fixture.detectChanges();
      await new Promise((resolve) => setTimeout(resolve, 20));
      return shown();
    };

    expect(await settled()).toBe(1);
    step.set(10);
    expect(await settled()).toBe(1);
    trigger.set(1);
    expect(await settled()).toBe(11);
  });
});
