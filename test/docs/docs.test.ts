// Compiles every TypeScript block of the manual against the built packages, and runs it. A block that starts with a
// `// file-name.ts` comment needs a browser or an app, so here it is only compiled, and its page's other blocks may
// import it. The other tests of this folder run those.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { fences, fileNameOf, pages } from './pages';

const scratch = join(root, 'test/docs/.blocks');

const blocks = fences
  .filter(({ language }) => /^tsx?$/.test(language))
  .map((block) => {
    const name = fileNameOf(block);
    return { ...block, isRun: !name, file: join(scratch, block.page, name ?? `line-${block.line}.${block.language}`) };
  });

const options = {
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
};
let program;

beforeAll(() => {
  for (const { file, code } of blocks) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  program = ts.createProgram(
    [...blocks.map(({ file }) => file), join(import.meta.dirname, 'native-modules.d.ts')],
    options,
  );
}, 120_000);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('no block escapes the check by its language or by the name of another', () => {
  expect(
    fences.filter(({ language }) => !['ts', 'tsx', 'sh', 'json', 'text', 'html', 'diff'].includes(language)),
  ).toEqual([]);
  expect(new Set(blocks.map(({ file }) => file)).size).toBe(blocks.length);
});

it('no block uses the global localStorage, which on some servers all requests share', () => {
  expect(blocks.filter(({ code }) => /(?<!window\.)\blocalStorage\b/.test(code.replace(/\/\/.*/g, '')))).toEqual([]);
});

/** The lines that a block says it prints, in comments such as `// 0, then 1` after a `console.log`, or `// prints: 0`. */
const promisedBy = (code) =>
  [...code.matchAll(/(?:console\.log.*; \/\/|\/\/ prints:) (.*)/g)].flatMap(([, said]) => said.split(', then '));

describe.each(blocks)('$page, line $line', ({ code, file, isRun }) => {
  it(isRun ? 'compiles and runs' : 'compiles', async () => {
    const source = program.getSourceFile(file);
    const problems = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
    if (!isRun) return;
    program.emit(source);
    const { stdout, stderr } = await promisify(execFile)(process.execPath, [file.replace(/tsx?$/, 'js')], {
      timeout: 30_000,
    });
    expect(stderr).toBe('');
    expect(stdout.split('\n').filter(Boolean).sort()).toEqual(promisedBy(code).sort());
  });
});

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it.each(pages)('every link of $page leads somewhere', ({ page, text }) => {
  const broken = [...text.replace(/`[^`\n]*`/g, '').matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(root, dirname(page), path) : join(root, page);
      return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
