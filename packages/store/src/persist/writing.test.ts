import fc from 'fast-check';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { deserialize } from '.';
import { fail, launch, leftBy, memory, relaunch, settle, slow, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

describe('writing', () => {
  it('gathers changes, and is not put off by more of them', async () => {
    const storage = memory();
    const app = launch(storage, 0);
    for (let n = 1; n <= 100; n++) {
      app.at().set(n);
      await vi.advanceTimersByTimeAsync(10);
    }
    expect([storage.setItem.mock.calls.length, deserialize(storage.items.app)]).toEqual([10, 100]);
  });

  it.each([
    ['a full quota', fail('quota')],
    ['a rejected write', async () => fail('quota')()],
  ])('reports %s, and tries again at the next change only', async (_, failing) => {
    const storage = memory();
    storage.setItem.mockImplementationOnce(failing);
    const app = launch(storage, { a: 0, b: 0 });
    app.at('a').set(1);
    await settle();
    app.store.dispatch({ type: 'changes nothing' });
    await settle();
    expect(app.errors).toMatchObject([{ code: 'write', cause: { message: 'quota' } }]);
    expect(storage.items).toEqual({});
    app.at('b').set(1);
    await settle();
    expect(deserialize(storage.items.app)).toEqual({ a: 1, b: 1 });
  });

  it('reports a value that cannot be stored, and keeps the last good text', async () => {
    const storage = await leftBy({ a: 1 });
    const app = launch(storage, { a: 0 });
    app.at('b').set(fail);
    await settle();
    expect(app.errors[0].message).toMatch(/could not save "app".*\["b"\]: it is a function/);
    expect(deserialize(storage.items.app)).toEqual({ a: 1 });
  });

  it('ends on the last change or purge, in order, however slow each call is', async () => {
    const step = fc.constantFrom('change', 'change', 'flush', 'purge', 30, 150);
    const waits = fc.infiniteStream(fc.nat(400));
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), waits, async (steps, wait) => {
        const storage = memory();
        const app = launch(
          slow(storage, () => wait.next().value),
          0,
        );
        const promises = [app.ready];
        for (const step of steps) {
          if (step === 'change') app.at().update((n) => n + 1);
          else if (typeof step === 'number') await vi.advanceTimersByTimeAsync(step);
          else promises.push(app[step]());
        }
        await settle();
        await Promise.all(promises);
        const written = storage.setItem.mock.calls.map(([, text]) => deserialize(text));
        expect(written).toEqual([...new Set(written)].sort((a, b) => a - b));
        const last = steps.findLast((step) => step === 'change' || step === 'purge');
        if (last === 'purge') expect(storage.items).toEqual({});
        if (last === 'change') expect(deserialize(storage.items.app)).toBe(app.state());
      }),
      { seed: 5, numRuns: 400 },
    );
  });

  it('flush resolves only when the latest state has landed', async () => {
    const storage = memory();
    const app = launch({ ...slow(storage), getItem: storage.getItem }, 0);
    app.at().set(1);
    app.flush();
    app.at().set(2);
    const landed = app.flush().then(() => deserialize(storage.items.app));
    await settle();
    expect(await landed).toBe(2);
  });

  it('purge removes the fallback and the backup too, and reports a failure', async () => {
    const storage = memory({ app: '?', 'app.fallback': '?', 'app.backup': '?', other: '?' });
    const app = await relaunch(storage, 0);
    storage.removeItem.mockImplementationOnce(fail('locked'));
    await app.purge();
    expect([Object.keys(storage.items), app.codes().at(-1)]).toEqual([['app', 'other'], 'purge']);
  });

  it('stop writes what is pending, and nothing after', async () => {
    const storage = memory();
    const app = launch(slow(storage), 0);
    await settle();
    app.at().set(1);
    app.flush();
    app.at().set(2);
    app.stop();
    app.at().set(3);
    app.flush();
    await settle();
    expect(deserialize(storage.items.app)).toBe(2);
  });

  describe('when the page hides', () => {
    const page = new EventTarget();
    const document = Object.assign(new EventTarget(), { visibilityState: 'hidden' });
    beforeEach(() => {
      vi.stubGlobal('document', document);
      vi.stubGlobal('addEventListener', vi.fn(page.addEventListener.bind(page)));
      vi.stubGlobal('removeEventListener', vi.fn(page.removeEventListener.bind(page)));
    });

    it.each([
      ['beforeunload', page],
      ['pagehide', page],
      ['visibilitychange', document],
      ['freeze', document],
    ])('%s writes at once, and so do the changes of later handlers', (type, target) => {
      const storage = memory();
      const app = launch(storage, 0);
      app.at().set(1);
      target.dispatchEvent(new Event(type));
      expect(deserialize(storage.items.app)).toBe(1);
      app.at().set(2);
      expect(deserialize(storage.items.app)).toBe(2);
      app.stop();
      expect(new Set(removeEventListener.mock.calls)).toEqual(new Set(addEventListener.mock.calls));
    });

    it("an idle tab does not write over another's work", () => {
      const storage = memory();
      const app = launch(storage, 0);
      page.dispatchEvent(new Event('pagehide'));
      app.stop();
      expect(storage.items).toEqual({});
    });
  });
});
