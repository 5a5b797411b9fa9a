// @vitest-environment jsdom
import fc from 'fast-check';
import { fromJS, List, Map, Record } from 'immutable';
import { Map as Map3 } from 'immutable3';
import { act, Component, createRef, forwardRef, version } from 'react';
import { ImmutablePureComponent as Original } from 'react-immutable-pure-component';
import { describe, expect, it } from 'vitest';
import { Boundary, expectingError, failOnWarnings, mount } from '../test/mount';
import DefaultExport, { immutableMemo, ImmutablePureComponent } from './index';

const asClass = (render, list) =>
  class Guarded extends ImmutablePureComponent {
    updateOnProps = list;
    render = render;
  };

const Point = Record({ x: 0 });
const deep = (me, other) => ({ data: Map({ check: new globalThis.Map([['me', [{ me }]]]), other }) });
const deepPath = ['data', 'check', 'me', 0, 'me'];

describe.each([
  ['ImmutablePureComponent', asClass],
  ['immutableMemo', immutableMemo],
])(`%s on React ${version}`, (_, guard) => {
  failOnWarnings();

  it.each([
    ['equal collections', undefined, { a: fromJS({ b: [1] }) }, { a: fromJS({ b: [1] }) }, false],
    [
      'equal Records, dates and NaN',
      undefined,
      { a: Point(), b: new Date(1), c: NaN },
      { a: Point(), b: new Date(1), c: NaN },
      false,
    ],
    ['equal Maps of Immutable 3', undefined, { a: Map3({ b: 1 }) }, { a: Map3({ b: 1 }) }, false],
    ['a changed collection', undefined, { a: List([1]) }, { a: List([2]) }, true],
    ['a new plain object', undefined, { a: {} }, { a: {} }, true],
    ['an added prop', undefined, {}, { a: 1 }, true],
    ['a removed prop', undefined, { a: 1 }, {}, true],
    ['a removed undefined', undefined, { a: undefined }, {}, false],
    ['any change, with an empty list', [], { a: 1 }, { a: 2 }, false],
    ['a listed prop', ['a', 'b'], { a: 1, b: 1 }, { a: 1, b: 2 }, true],
    ['an unlisted prop', ['a'], { a: 1, b: 1 }, { a: 1, b: 2 }, false],
    ['a name with a dot', ['a.b'], { a: { b: 1 } }, { a: { b: 2 } }, false],
    ['a change on a path through mixed containers', [deepPath], deep(1, 1), deep(2, 1), true],
    ['a change beside that path', [deepPath], deep(1, 1), deep(1, 2), false],
    ['a path that stays missing', [['a', 'b']], { a: null }, { a: 5 }, false],
    [
      'a path into anything with get and has',
      [['a', 'q']],
      { a: new URLSearchParams('q=1') },
      { a: new URLSearchParams('q=2') },
      true,
    ],
    ["a string's length", [['a', 'length']], { a: 'x' }, { a: 'xy' }, true],
    ["a class's getter", [['a', 'size']], { a: new Set() }, { a: new Set([1]) }, true],
  ])('for %s', (_, list, before, after, shouldRender) => {
    let renders = 0;
    const Guarded = guard(() => ++renders, list);
    mount(<Guarded {...before} />).render(<Guarded {...after} />);
    expect(renders).toBe(shouldRender ? 2 : 1);
  });

  it.each([
    [['a', 5], /each entry of \w+'s updateOnProps to be a name or a key path, .* but received 5/],
    [[undefined], /each entry .* but received undefined/],
    ['a', /updateOnProps to be an array of names and key paths, but received "a"/],
  ])('rejects the list %j', (list, message) => {
    let Guarded;
    const App = (props) => {
      Guarded ??= guard(() => null, list);
      return <Guarded {...props} />;
    };
    const app = (a) => <Boundary children={<App a={a} />} />;
    const view = expectingError(() => mount(app(1)));
    expectingError(() => view.render(app(2)));
    expect(view.text()).toMatch(message);
  });
});

describe(`ImmutablePureComponent on React ${version}`, () => {
  failOnWarnings();

  it('is the default export', () => expect(DefaultExport).toBe(ImmutablePureComponent));

  it.each([
    [undefined, { list: List([1, 2]) }, false],
    [undefined, { added: true }, true],
    [[], { type: 'b' }, false],
    [[['list', 0], 'type'], { list: List([1, 3]) }, false],
    [[['list', 0], 'type'], { list: List([3, 2]) }, true],
    [[['list', 0], 'type'], { type: 'b' }, true],
  ])('with updateOnStates %j and setState(%j)', (list, partial, shouldRender) => {
    let renders = 0;
    class Stateful extends ImmutablePureComponent {
      state = { list: List([1, 2]), type: 'a' };
      updateOnStates = list;
      render = () => ++renders;
    }
    const ref = createRef();
    mount(<Stateful ref={ref} />);
    act(() => ref.current.setState(partial));
    expect(renders).toBe(shouldRender ? 2 : 1);
  });

  it.each([[undefined], [['a', ['b', 'c']]]])('works without state, and with its first (%j)', (list) => {
    let renders = 0;
    class Stateless extends ImmutablePureComponent {
      get updateOnStates() {
        return list;
      }
      render = () => ++renders;
    }
    const ref = createRef();
    mount(<Stateless ref={ref} />).render(<Stateless ref={ref} />);
    expect(renders).toBe(1);
    act(() => ref.current.setState({ a: 1 }));
    expect(renders).toBe(2);
  });

  it('names the class and the list that has a bad entry', () => {
    class Panel extends ImmutablePureComponent {
      updateOnStates = [{}];
    }
    expect(() => new Panel({}).shouldComponentUpdate({ a: 1 })).toThrow("each entry of Panel's updateOnStates");
  });

  it('decides as react-immutable-pure-component does', () => {
    const name = fc.constantFrom('a', 'b', '0');
    const leaf = fc.constantFrom(undefined, null, 0, -0, 1, NaN, 'x', 'xy');
    const wrappers = [
      Object,
      Map,
      (o) => new globalThis.Map(Object.entries(o)),
      Object.values,
      (o) => List(Object.values(o)),
    ];
    const fields = (value) => fc.dictionary(name, value, { maxKeys: 2, noNullPrototype: true });
    const container = (value) => fc.tuple(fc.constantFrom(...wrappers), fields(value)).map(([wrap, o]) => wrap(o));
    const props = fields(fc.oneof(leaf, container(fc.oneof(leaf, container(leaf)))));
    const path = fc.tuple(name, fc.array(fc.oneof(name, fc.constantFrom(0, -1, 'length')), { maxLength: 2 }));
    const entry = fc.oneof(
      name,
      path.map(([first, rest]) => [first, ...rest]),
    );
    const list = fc.option(fc.array(entry, { maxLength: 2 }), { nil: undefined });
    const own = fc.record({ props, state: props, updateOnProps: list, updateOnStates: list });
    const answers = new Set();
    fc.assert(
      fc.property(own, props, props, (own, nextProps, partial) => {
        const decide = (Base) =>
          Object.assign(new Base(), own).shouldComponentUpdate(nextProps, { ...own.state, ...partial });
        answers.add(decide(Original));
        expect(decide(ImmutablePureComponent)).toBe(decide(Original));
      }),
      { seed: 6, numRuns: 2000 },
    );
    expect(answers.size).toBe(2);
  });
});

describe(`immutableMemo on React ${version}`, () => {
  failOnWarnings();

  class Instance extends Component {
    tagName = 'INPUT';
    render = () => null;
  }
  const targets = { forwardRef: forwardRef((_, ref) => <input ref={ref} />), 'a class': Instance };
  if (version >= '19') targets['a ref prop'] = ({ ref }) => <input ref={ref} />;

  it.each(Object.entries(targets))('forwards a ref to %s, and a new one whatever the list', (_, Target) => {
    const Guarded = immutableMemo(Target, []);
    const [first, second] = [createRef(), createRef()];
    const { render } = mount(<Guarded ref={first} />);
    expect(first.current.tagName).toBe('INPUT');
    render(<Guarded ref={second} />);
    expect([first.current, second.current.tagName]).toEqual([null, 'INPUT']);
  });

  it('rejects a missing component, and a bad list at once', () => {
    expect(() => immutableMemo(undefined)).toThrow('to be a component, but received undefined');
    expect(() => immutableMemo(() => null, [null])).toThrow("each entry of immutableMemo's updateOnProps");
  });
});
