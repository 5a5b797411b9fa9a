// What the compiler says of a misspelt key in a query, and where.
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

const PREAMBLE = `import { count, max, query } from '@pathrx/query';
interface Flight { from: string; delay: number }
interface State { data: { flights: Flight[]; note: string }; search: { text: string; column: keyof Flight } }
const flights = query<State>()(['data', 'flights']);`;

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
];

const source = [PREAMBLE, ...MISTAKES.map(([code]) => `${code};`)].join('\n');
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

it.each(MISTAKES)('%s is reported at %s, in one line', (code, key, message) => {
  const at = source.indexOf(code);
  const found = diagnostics.filter(({ start }) => start >= at && start < at + code.length);
  expect(found.map(({ start, length }) => source.slice(start, start + length))).toEqual([key]);
  const lines = ts.flattenDiagnosticMessageText(found[0].messageText, '\n').split('\n');
  expect(lines).toEqual([expect.stringContaining(message)]);
});
