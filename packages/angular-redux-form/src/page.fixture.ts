// Renders a template with the built package, on a real store, in jsdom.
import 'zone.js';
import '@angular/compiler';
import { NgRedux, NgReduxModule } from '@angular-redux/store';
import { CommonModule } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { composeReducers, defaultFormReducer, FORM_CHANGED, NgReduxFormModule } from '@pathrx/angular-redux-form';
import { afterEach, beforeEach, expect, vi } from 'vitest';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
// What is thrown in a microtask, where `NgForm` does its work, is only logged.
let logged;
beforeEach(() => {
  logged = vi
    .spyOn(console, 'error')
    .mockClear()
    .mockImplementation(() => {});
});
afterEach(() => {
  TestBed.resetTestingModule();
  expect(logged.mock.calls.slice(0, 1)).toEqual([]);
});

export async function render(template, state, options = {}) {
  const { fields = {}, imports = [NgReduxFormModule], reducer = (state) => state } = options;
  TestBed.resetTestingModule().configureTestingModule({ imports: [NgReduxModule] });
  const Page = Component({ template, imports: [CommonModule, FormsModule, ReactiveFormsModule, ...imports] })(class {});
  const store = TestBed.inject(NgRedux);
  const published = [];
  const record = () => (next) => (action) => {
    if (action.type === FORM_CHANGED) published.push(action.payload);
    return next(action);
  };
  const replace = (state, action) => (action.type === 'replace' ? action.state : state);
  store.configureStore(composeReducers(replace, defaultFormReducer(), reducer), state, [record]);

  const fixture = TestBed.createComponent(Page);
  Object.assign(fixture.componentInstance, fields);
  const inputs = () => [...fixture.nativeElement.querySelectorAll('input')];
  const settle = async () => {
    for (let round = 0; round < 4; round++) {
      fixture.changeDetectorRef.markForCheck();
      fixture.detectChanges();
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  };
  await settle();
  return {
    fixture,
    store,
    published,
    settle,
    state: store.getState,
    values: () => inputs().map((input) => input.value),
    type(index, text) {
      inputs()[index].value = text;
      inputs()[index].dispatchEvent(new Event('input'));
      return settle();
    },
    replace(state) {
      store.dispatch({ type: 'replace', state });
      return settle();
    },
    set(fields) {
      Object.assign(fixture.componentInstance, fields);
      return settle();
    },
  };
}
