// What the compiler accepts of the typed decorators, and what it says about each mistake, in both dialects.
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

const PREAMBLE = `import { createAction } from '@ngrx/store';
import { typedInject } from '@pathrx/angular';
import { type Action, derive, type Store } from '@pathrx/store';
import { typedDecorators } from '@pathrx/store/decorators';
import { configureStore } from '@reduxjs/toolkit';
import { map, type Observable } from 'rxjs';
interface State { count: number; user: { name: string }; rows: Map<number, string> }
type AppAction = { type: 'add'; n: number } | { type: 'reset' };
const { select, select$, dispatch } = typedDecorators<Store<State, AppAction>>();
const loose = typedDecorators<Store<State, Action>>();
const toolkit = configureStore({ reducer: (state: number = 0) => state });
const withThunks = typedDecorators<typeof toolkit>();
const reset = createAction('reset');`;

const ACCEPTED = [
  `@select() count$!: Observable<number>`,
  `@select() readonly count!: Observable<number | string>`,
  `@select() private count$!: Observable<number>`,
  `@select(undefined, (a, b) => a === b) count$?: Observable<number>`,
  `@select('count') protected n$!: Observable<number>`,
  `@select(['user', 'name'], (a, b) => a.length === b.length) name$!: Observable<string>`,
  `@select(['rows', 1]) row$!: Observable<string | undefined>`,
  `@select([]) state$!: Observable<State>`,
  `@select((state) => state.count > 0) any$!: Observable<boolean>`,
  `@select(derive<State>()(['count'], String)) text$!: Observable<string>`,
  `@select$('count', (n$) => n$.pipe(map((n) => n.toFixed()))) text$!: Observable<string>`,
  `@select$((state) => state.user, map((user) => user.name)) name$!: Observable<string>`,
  `@select$(undefined, (n$) => n$.pipe(map(String))) count$!: Observable<string>`,
  `by = 2; @select$('count', (n$, self: { by: number }) => n$.pipe(map((n) => n * self.by))) n$!: Observable<number>`,
  `@dispatch() add(n: number): AppAction { return { type: 'add', n }; }`,
  `@dispatch() protected maybe(is: boolean) { return is ? ({ type: 'reset' } as const) : undefined; }`,
  `@dispatch() add = (n: number): AppAction => ({ type: 'add', n })`,
  `@dispatch() private clear = () => reset()`,
  `@loose.dispatch() add() { return { type: 'add', n: 1 }; }`,
  `@withThunks.dispatch() load() { return (_: unknown, getState: () => number) => getState(); }`,
  `@withThunks.dispatch() clear() { return reset(); }`,
];

const MUST_HAVE = `'pathrx: the field must have the type': Observable<`;
const MUST_RETURN = `'pathrx: the method must return what the store can dispatch': `;

const MISTAKES = [
  [`@select(['user', 'nmae']) name$!: Observable<string>`, `Type '"nmae"' is not assignable to type '"name"'`],
  [`@select(['user', 'nmae']) private name$!: Observable<string>`, `Type '"nmae"' is not assignable to type '"name"'`],
  [`@select('cuont') n$!: Observable<number>`, `'"cuont"' is not assignable to parameter of type 'keyof State`],
  [`@select$(['user', 'nmae'], (it) => it) name$!: Observable<string>`, `'"nmae"' is not assignable to type '"name"'`],
  [`@select((state) => state.cuont) n$!: Observable<number>`, `Property 'cuont' does not exist on type 'State'`],
  [
    `@select() cuont$!: Observable<number>`,
    `pathrx: the state has no key 'cuont'. Rename the field, or pass a selector`,
  ],
  [`@select() private cuont$!: Observable<number>`, `pathrx: the state has no key 'cuont'`],
  [`@select$(undefined, (it) => it) cuont$!: Observable<number>`, `pathrx: the state has no key 'cuont'`],
  [`@select() count$!: Observable<string>`, `${MUST_HAVE}number>`],
  [`@select('count') n!: number`, `${MUST_HAVE}number>`],
  [`@select(['rows', 1]) row$!: Observable<string>`, `${MUST_HAVE}string | undefined>`],
  [`@select((state) => state.user.name) name$!: Observable<number>`, `${MUST_HAVE}string>`],
  [`@select$('count', (n$) => n$.pipe(map(String))) n$!: Observable<number>`, `${MUST_HAVE}string>`],
  [`@dispatch() add() { return { type: 'ad', n: 1 } as const; }`, `${MUST_RETURN}AppAction | undefined`],
  [`@dispatch() private add() { return { type: 'add' } as const; }`, MUST_RETURN],
  [`@dispatch() add = () => 1`, MUST_RETURN],
  [`@dispatch() async clear() { return reset(); }`, MUST_RETURN],
  [`@dispatch() load() { return () => {}; }`, MUST_RETURN],
  [`@loose.dispatch() clear() { return reset; }`, MUST_RETURN],
  [`@withThunks.dispatch() clear() { return reset; }`, MUST_RETURN],
  [`@dispatch() count = 1`, 'pathrx: @dispatch decorates a method or an arrow function'],
  [`a = typedInject<Store<State, Action>>().injectStore().dispatch(reset)`, 'pathrx: call the action creator'],
  [`a = typedInject<Store<State>>().injectStore().dispatch(reset)`, 'pathrx: call the action creator'],
  [`a = typedInject<typeof toolkit>().injectStore().dispatch(reset)`, 'pathrx: call the action creator'],
];

const dialects = [
  {
    name: 'experimental',
    experimentalDecorators: true,
    accepted: [`@select() declare count$: Observable<number>`],
    mistakes: [],
  },
  {
    name: 'standard',
    experimentalDecorators: false,
    accepted: [`@select() accessor count$!: Observable<number>`, `@select() #count$!: Observable<number>`],
    mistakes: [
      [`@select() private count$!: Observable<string>`, `${MUST_HAVE}number>`],
      [`@select() accessor count$!: Observable<string>`, `${MUST_HAVE}number>`],
      [`@select() #cuont$!: Observable<number>`, `pathrx: the state has no key 'cuont'`],
    ],
  },
];

/** Compiles each member in a generic class on a line of its own, and returns a function from a member to its errors. */
function compile(members, options) {
  const file = join(root, 'test/decorators/members.ts');
  const text = [PREAMBLE, ...members.map((member, i) => `export class C${i}<T> { other?: T; ${member} }`)].join('\n');
  const all = { ...ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.json'), {}, ts.sys).options, ...options };
  const host = ts.createCompilerHost(all);
  const read = host.getSourceFile;
  host.getSourceFile = (name, ...rest) =>
    name === file ? ts.createSourceFile(name, text, all.target) : read(name, ...rest);
  const program = ts.createProgram([file], all, host);
  const source = program.getSourceFile(file);
  const errors = program.getSemanticDiagnostics(source).map(({ start, messageText }) => ({
    member: members[source.getLineAndCharacterOfPosition(start).line - PREAMBLE.split('\n').length],
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  return (member) => errors.filter((error) => error.member === member).map(({ message }) => message);
}

describe.each(dialects)('$name decorators', ({ experimentalDecorators, accepted, mistakes }) => {
  const [right, wrong] = [
    [...ACCEPTED, ...accepted],
    [...MISTAKES, ...mistakes],
  ];
  const errorsOf = compile([...right, ...wrong.map(([member]) => member)], { experimentalDecorators });

  it.each([undefined, ...right])('accepts %s', (member) => {
    expect(errorsOf(member)).toEqual([]);
  });

  it.each(wrong)('refuses %s', (member, message) => {
    expect(errorsOf(member)).toEqual([expect.stringContaining(message)]);
    expect(errorsOf(member)[0].split('\n').length).toBeLessThanOrEqual(3);
  });
});
