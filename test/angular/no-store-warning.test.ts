import '@angular/compiler';
import { Component, createEnvironmentInjector, Injectable, Injector, runInInjectionContext } from '@angular/core';
import { connect, provideStore } from '@pathrx/angular';
import { select, select$ } from '@pathrx/select/decorators';
import { createStore } from '@pathrx/store';
import { afterEach, expect, it, vi } from 'vitest';
import { record } from '../support/recording';

afterEach(() => vi.restoreAllMocks());

async function warningsOf(Class, decorator, mark) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  decorator(Class.prototype, 'count$');
  mark?.(Class);
  const injector = createEnvironmentInjector([provideStore(() => createStore(() => ({ count: 1 })))], Injector.NULL);
  record(runInInjectionContext(injector, () => new Class()).count$);
  await Promise.resolve();
  return warn.mock.calls.flat();
}

it.each([
  ['Panel', class Panel {}, select(), Component({ template: '' })],
  ['Service', class Service {}, select$('count', (count$) => count$), Injectable()],
])('warns that %s has not called connect', async (name, ...rest) => {
  expect(await warningsOf(...rest)).toEqual([
    `pathrx: the field count$ of ${name} has no store, so it emits nothing. Call connect(this), from @pathrx/angular, in the constructor.`,
  ]);
});

it('is silent for a class that subscribes before it connects', async () => {
  class Late {
    constructor() {
      record(this.count$);
      connect(this);
    }
  }
  expect(await warningsOf(Late, select(), Injectable())).toEqual([]);
});

it("is silent for a class that is not Angular's, which may get its store later", async () => {
  expect(await warningsOf(class Plain {}, select())).toEqual([]);
});
