import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from '../../../scripts/workspace.mjs';

it('the types of @pathrx/sorted, and their tests, hold with Immutable 4', () => {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([join(root, 'packages/sorted/src/types.test-d.ts')], {
    ...options,
    paths: { ...options.paths, immutable: ['./node_modules/immutable4/dist/immutable.d.ts'] },
  });

  const declarations = program.getSourceFiles().filter(({ fileName }) => fileName.endsWith('/immutable.d.ts'));
  expect(declarations.map(({ fileName }) => /immutable@?4/.test(fileName))).toEqual([true]);
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});
