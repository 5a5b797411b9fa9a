// Compiles every TypeScript block of the manual against the built packages, and runs it. A block that starts with a
// `// file-name.ts` comment needs a browser or an app, so it is only compiled, and its page's other blocks may import it.
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { packages, root } from '../../scripts/workspace.mjs';

const scratch = join(root, 'test/docs/.blocks');
const pages = [
  ...['README.md', 'CONTRIBUTING.md'],
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...packages().map(({ directory }) => relative(root, join(directory, 'README.md'))),
].map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }));

const fences = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```/gm)].map(({ 2: language, 3: code, index }) => ({
    page,
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  })),
);

const blocks = fences
  .filter(({ language }) => /^tsx?$/.test(language))
  .map((block) => {
    const name = /^\/\/ ([\w./-]+\.tsx?)\b/.exec(block.code)?.[1];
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
    blocks.map(({ file }) => file),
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

describe.each(blocks)('$page, line $line', ({ file, isRun }) => {
  it(isRun ? 'compiles and runs' : 'compiles', async () => {
    const source = program.getSourceFile(file);
    const problems = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    expect(ts.formatDiagnostics(problems, ts.createCompilerHost(options))).toBe('');
    if (!isRun) return;
    program.emit(source);
    const { stderr } = await promisify(execFile)(process.execPath, [file.replace(/tsx?$/, 'js')], { timeout: 30_000 });
    expect(stderr).toBe('');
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
