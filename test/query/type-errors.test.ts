// What the compiler says about a mistake in a query, and where.
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

const PREAMBLE = `import { count, max, query } from '@pathrx/query';
interface Flight { from: string; delay: number }
interface State { data: { flights: Flight[]; note: string }; search: { text: string; column: keyof Flight } }
const flights = query<State>()(['data', 'flights']);
const byDelay = flights.orderBy((f) => f.delay);`;

const CALL_TWICE = 'Add () after the state type: query<State>()(path)';
const NEST_THE_PATH = `Each item is a separate input. For one path, write [['search', 'text']]`;
const JOIN_HINT = 'Pass a path, or a query without orderBy. Wrap any other selector in query()';

const MISTAKES = [
  [
    `query<State>()(['data', 'flihgts'])`,
    `'flihgts'`,
    `Type '"flihgts"' is not assignable to type '"flights" | "note"'. Did you mean '"flights"'?`,
  ],
  [
    `query<State>()('dtaa')`,
    `'dtaa'`,
    `Argument of type '"dtaa"' is not assignable to parameter of type 'keyof State | `,
  ],
  [
    `flights.where([['search', 'text'], ['search', 'txet']], () => () => true)`,
    `'txet'`,
    `Type '"txet"' is not assignable to type '"text" | "column"'.`,
  ],
  [`flights.where(['serach'], () => () => true)`, `'serach'`, `Did you mean '"search"'?`],
  [`flights.orderBy([['search', 'colunm']], () => (f) => f.from)`, `'colunm'`, `Did you mean '"column"'?`],
  [
    `flights.groupBy((f) => f.from).aggregate({ worst: count() }).at(['SFO', 'wrost'])`,
    `'wrost'`,
    `Type '"wrost"' is not assignable to type '"worst"'.`,
  ],
  [
    `flights.aggregate({ worst: max((f) => f.dealy) })`,
    'dealy',
    `Property 'dealy' does not exist on type 'Flight'. Did you mean 'delay'?`,
  ],
  [`flights.where((f) => f.dealy)`, 'dealy', `Did you mean 'delay'?`],
  [`flights.orderBy((f) => f.dealy)`, 'dealy', `Did you mean 'delay'?`],
  [`query<State>(['data', 'flights'])`, `['data', 'flights']`, CALL_TWICE],
  [`query<State>('data')`, `'data'`, CALL_TWICE],
  ...['flights.where', 'flights.map', 'flights.groupBy', 'flights.orderBy', 'byDelay.where'].map((step) => [
    `${step}(['search', 'text'], (text) => (f) => f.from + text)`,
    `['search', 'text']`,
    NEST_THE_PATH,
  ]),
  [`byDelay.between(['search', 'text'], (text) => [text, null])`, `['search', 'text']`, NEST_THE_PATH],
  [`flights.where(['search', 'dtaa'], () => () => true)`, `'dtaa'`, `is not assignable to type 'keyof State'`],
  ...['join', 'innerJoin'].flatMap((step) => [
    [`flights.${step}(['data', 'flihgts'], () => null, (f) => f)`, `'flihgts'`, `Did you mean '"flights"'?`],
    [`flights.${step}(['data', 'note'], () => null, (f) => f)`, `['data', 'note']`, 'this path selects a single value'],
  ]),
];

/** For a function of the wrong type, the compiler may add a second line about its result. */
const WRONG_SELECTORS = [
  [`flights.join(byDelay, () => null, (f) => f)`, 'byDelay'],
  [`flights.innerJoin(flights.size, () => null, (f) => f)`, 'flights.size'],
  [`flights.join((s) => s.data.flights, () => null, (f) => f)`, 's.data.flights'],
];

const source = [PREAMBLE, ...[...MISTAKES, ...WRONG_SELECTORS].map(([code]) => `${code};`)].join('\n');
let diagnostics;

beforeAll(() => {
  const file = join(root, 'test/query/misspelt.ts');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  diagnostics = program.getSemanticDiagnostics(program.getSourceFile(file));
}, 120_000);

/** The errors in one line of the source: the text that each underlines, and its message. */
function errorsIn(code) {
  const at = source.indexOf(`\n${code};`) + 1;
  return diagnostics
    .filter(({ start }) => start >= at && start < at + code.length)
    .map(({ start, length, messageText }) => ({
      underlined: source.slice(start, start + length),
      lines: ts.flattenDiagnosticMessageText(messageText, '\n').split('\n'),
    }));
}

it.each(MISTAKES)('%s is reported at %s, in one line', (code, underlined, message) => {
  expect(errorsIn(code)).toEqual([{ underlined, lines: [expect.stringContaining(message)] }]);
});

it.each(WRONG_SELECTORS)('%s is reported at %s, with what to pass', (code, underlined) => {
  expect(errorsIn(code)).toEqual([{ underlined, lines: expect.arrayContaining([expect.stringContaining(JOIN_HINT)]) }]);
});
