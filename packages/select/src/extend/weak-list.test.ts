import { afterEach, describe, expect, it, vi } from 'vitest';
import { WeakList } from './weak-list';

afterEach(() => vi.unstubAllGlobals());

const namesIn = (list) => [...list.refs()].map((ref) => ref.deref()?.name);

describe('with WeakRef', () => {
  it('has no limit', () => {
    const list = new WeakList(2);
    const values = ['a', 'b', 'c'].map((name) => ({ name }));
    for (const value of values) list.add(value);
    expect(namesIn(list)).toEqual(['a', 'b', 'c']);
  });

  it('drops the references to collected values as it grows, and reports each once', () => {
    vi.stubGlobal(
      'WeakRef',
      class {
        constructor(value) {
          this.deref = () => (value.isCollected ? undefined : value);
        }
      },
    );
    const list = new WeakList(2);
    const onLost = vi.fn();
    list.add({ name: 'kept' }, onLost);
    for (let i = 0; i < 1000; i++) list.add({ isCollected: true }, onLost);
    expect(namesIn(list).length).toBeLessThan(20);
    expect(namesIn(list)).toContain('kept');
    expect(onLost).toHaveBeenCalledTimes(1001 - namesIn(list).length);
  });
});

describe('without WeakRef', () => {
  it('loses the value that was used longest ago', () => {
    vi.stubGlobal('WeakRef', undefined);
    const list = new WeakList(2);
    const lost = [];
    const add = (name) => list.add({ name }, () => lost.push(name));
    const [a, b] = [add('a'), add('b')];
    list.touch(a);
    add('c');
    expect([namesIn(list), lost, b.deref()]).toEqual([['a', 'c'], ['b'], undefined]);
  });

  it('does not bring back, or report, a reference that was deleted', () => {
    vi.stubGlobal('WeakRef', undefined);
    const list = new WeakList(1);
    const onLost = vi.fn();
    const deleted = list.add({ name: 'a' }, onLost);
    list.delete(deleted);
    list.touch(deleted);
    list.add({ name: 'b' });
    expect(namesIn(list)).toEqual(['b']);
    expect(onLost).not.toHaveBeenCalled();
  });
});
