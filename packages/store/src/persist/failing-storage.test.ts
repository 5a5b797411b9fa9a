// A storage that is missing, fails, hangs or is full.
import * as I from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { persist } from '.';
import { combineReducers, createStore } from '..';
import { add, counter } from '../../../../test/support/counter';
import {
  fail,
  launch,
  leftBy,
  limited,
  memory,
  relaunch,
  settle,
  slow,
  storedIn,
  useFakeTimeouts,
} from './apps.test.support';

useFakeTimeouts();

const defaults = { note: '', todos: [] };
const used = () => leftBy(defaults, (app) => app.at('todos').set(['old']));
const never = () => new Promise(() => {});

/** The same storage, whose reads of the main key go to `instead` while `isDown`. */
function outage(storage, instead = async () => fail('busy')()) {
  const broken = { ...storage, isDown: true };
  broken.getItem = (key) => (broken.isDown && key === 'app' ? instead(key) : storage.getItem(key));
  return broken;
}

describe('a missing storage', () => {
  it.each([
    ['undefined', undefined],
    ['null', null],
    ['a function that throws', fail('SecurityError')],
    ['a function that gives nothing', () => undefined],
  ])('as %s is reported once, and the app runs unsaved', async (_, storage) => {
    const app = await relaunch(storage, 0, { sync: true });
    for (const method of ['flush', 'reload', 'purge', 'stop']) {
      app.at().update((n) => n + 1);
      await app[method]();
    }
    expect([app.state(), app.codes(), vi.getTimerCount()]).toEqual([4, ['read'], 0]);
  });

  it('is not one that a function gives', async () => {
    const storage = await leftBy(5);
    expect(launch(() => storage, 0).state()).toBe(5);
  });

  it('is not an option that was forgotten', () => {
    expect(() => persist(createStore(counter), { key: 'app' })).toThrow(/storage to have getItem/);
  });
});

describe('a read that is rejected', () => {
  it('is tried again at once', async () => {
    const storage = await used();
    storage.getItem.mockRejectedValueOnce(new Error('busy'));
    const app = await relaunch(storage, defaults);
    expect([app.state().todos, app.errors]).toEqual([['old'], []]);
  });

  it('is tried again later, and the work done meanwhile is kept', async () => {
    const storage = outage(await used());
    const app = await relaunch(storage, defaults);
    app.at().merge({ note: 'meanwhile', todos: ['new'] });
    await app.flush();
    expect(storedIn(storage, 'app.fallback').note).toBe('meanwhile');
    storage.isDown = false;
    await settle();
    const all = { note: 'meanwhile', todos: ['old', 'new'] };
    expect([app.state(), storedIn(storage), app.codes()]).toEqual([all, all, ['read']]);
    expect(Object.keys(storage.items)).toEqual(['app']);
  });

  it('for whole visits leaves work that a later one merges, once', async () => {
    const storage = await used();
    for (const todo of ['a', 'b']) {
      const app = await relaunch(outage(storage), defaults);
      app.at('todos').update((todos) => [...todos, todo]);
      await app.flush();
      app.stop();
    }
    const app = await relaunch(storage, defaults);
    expect([app.state().todos, app.errors]).toEqual([['old', 'a', 'b'], []]);
    app.at('todos').set(['b']);
    await app.flush();
    expect(launch(storage, defaults).state().todos).toEqual(['b']);
  });

  it('leaves a fallback that gives way where the main key differs, and is then backed up', async () => {
    const storage = await leftBy(defaults, (app) => app.at('note').set('years of work'));
    const down = await relaunch(outage(storage), defaults);
    down.at('note').set('meanwhile');
    down.stop();
    await settle();
    const app = await relaunch(storage, defaults);
    await settle();
    expect(app.errors).toMatchObject([{ code: 'conflict', dropped: [{ path: ['note'], value: 'meanwhile' }] }]);
    expect([storedIn(storage).note, storedIn(storage, 'app.backup').note]).toEqual(['years of work', 'meanwhile']);
  });

  it('before a write fails that write, and overwrites nothing', async () => {
    const storage = Object.assign(outage(await used()), { isDown: false });
    const app = await relaunch(storage, defaults);
    storage.isDown = true;
    app.at('note').set('hello');
    await app.flush();
    expect([app.codes(), storage.setItem.mock.calls]).toEqual([['write'], []]);
    storage.isDown = false;
    await app.flush();
    expect(storedIn(storage).note).toBe('hello');
  });
});

describe('a read that hangs', () => {
  it.each([
    [undefined, 10_000],
    [300, 300],
  ])('with the timeout %j is reported after %i ms, and nothing is overwritten', async (timeout, ms) => {
    const storage = await used();
    const app = launch({ ...storage, getItem: never }, defaults, { timeout });
    const ready = vi.fn();
    app.ready.then(ready);
    await vi.advanceTimersByTimeAsync(ms - 1);
    expect([ready.mock.calls.length, app.codes()]).toEqual([0, []]);
    await vi.advanceTimersByTimeAsync(1);
    expect([ready.mock.calls.length, app.codes()]).toEqual([1, ['read']]);
    app.at('note').set('hello');
    const flushed = app.flush();
    await settle();
    await flushed;
    expect([app.codes(), storage.setItem.mock.calls]).toEqual([['read', 'write'], []]);
  });

  it('is still used when it answers, with the actions since', async () => {
    const storage = await leftBy({ counter: 10 });
    const answers = [() => slow(storage, () => 60_000).getItem('app')];
    const broken = outage(storage, () => (answers.shift() ?? never)());
    const app = launch(broken, null, { timeout: 100 }, createStore(combineReducers({ counter })));
    await vi.advanceTimersByTimeAsync(200);
    app.store.dispatch(add(1));
    await vi.advanceTimersByTimeAsync(59_850);
    expect(app.state()).toEqual({ counter: 11 });
    broken.isDown = false;
    app.flush();
    await settle();
    expect(storedIn(storage)).toEqual({ counter: 11 });
  });

  it('is asked again', async () => {
    const storage = await used();
    storage.getItem.mockImplementationOnce(never);
    const app = launch(storage, defaults);
    await settle();
    expect([app.state().todos, app.codes()]).toEqual([['old'], ['read']]);
  });

  it('does not keep a storage that is always slower than the timeout from being written', async () => {
    const storage = await used();
    const app = launch(slow(storage), defaults, { timeout: 100 });
    app.at('note').set('hello');
    await settle();
    expect(storedIn(storage)).toEqual({ note: 'hello', todos: ['old'] });
  });
});

describe('a write that fails', () => {
  it.each([
    ['was made all the same', (text) => text],
    ['left half a text', (text) => text.slice(0, 20)],
  ])('and %s is not taken for the work of another tab', async (_, written) => {
    const storage = await used();
    const app = await relaunch(storage, defaults);
    storage.setItem.mockImplementationOnce((key, text) => ((storage.items[key] = written(text)), fail('broke')()));
    for (const note of ['undone', '']) {
      app.at('note').set(note);
      await app.flush();
    }
    expect([storedIn(storage), app.codes()]).toEqual([{ note: '', todos: ['old'] }, ['write']]);
  });
});

describe('a storage that is nearly full', () => {
  const filler = (length) => 'x'.repeat(length);

  it('goes on saving when a backup does not fit, and hands over the text', async () => {
    const storage = await leftBy({ doc: filler(600), size: '10' });
    const text = storage.items.app;
    const app = await relaunch(limited(storage, 1000), { doc: '', size: 0 });
    for (const size of [1, 2]) {
      app.at('size').set(size);
      await app.flush();
    }
    expect(storedIn(storage)).toEqual({ doc: filler(600), size: 2 });
    expect(app.errors).toMatchObject([
      { code: 'mismatch', dropped: [{ path: ['size'], value: '10' }] },
      { code: 'mismatch', dropped: [{ path: [], value: text }], cause: { name: 'QuotaExceededError' } },
    ]);
  });

  it('keeps the backup if it fits beside the new text', async () => {
    const storage = await leftBy({ doc: filler(600) });
    const text = storage.items.app;
    const app = await relaunch(limited(storage, 1000), { doc: I.List() });
    await app.flush();
    expect([storage.items['app.backup'], app.codes()]).toEqual([text, ['mismatch']]);
  });

  it("gives a backup's room to the state, but only if that helps", async () => {
    const storage = memory({ 'app.backup': filler(500) });
    const app = await relaunch(limited(storage, 1000), '');
    app.at().set(filler(2000));
    await app.flush();
    expect([storage.items, app.codes()]).toEqual([{ 'app.backup': filler(500) }, ['write']]);
    app.at().set(filler(700));
    await app.flush();
    expect([storedIn(storage), app.errors[1].dropped]).toEqual([filler(700), [{ path: [], value: filler(500) }]]);
  });

  it('merges a fallback that leaves no room for the result', async () => {
    const storage = await used();
    const down = await relaunch(outage(storage), defaults);
    down.at('note').set(filler(600));
    down.stop();
    await settle();
    const app = await relaunch(limited(storage, 1000), defaults);
    await settle();
    expect([storedIn(storage), app.errors]).toEqual([{ note: filler(600), todos: ['old'] }, []]);
  });
});

describe('a default that is made at start-up', () => {
  const Settings = (device) => I.Record({ n: 0, device });

  it('is written by flush, and by no later one', async () => {
    const storage = await used();
    for (const device of ['first', 'second']) await launch(storage, { ...defaults, device }).flush();
    expect([storedIn(storage).device, storage.setItem.mock.calls.length]).toEqual(['first', 1]);
  });

  it("is written when it is a Record's new field", async () => {
    const Old = I.Record({ n: 0 });
    const storage = await leftBy(Old(), undefined, { records: { Root: Old } });
    const Root = Settings('first');
    await launch(storage, Root(), { records: { Root } }).flush();
    expect(storage.items.app).toContain('first');
  });
});
