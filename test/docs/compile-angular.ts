import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { angularJitApplicationTransform } from '@angular/compiler-cli';
import ts from 'typescript';
import { fileNameOf } from './pages';

/**
 * Compiles named blocks to JavaScript files in `directory`, and returns the type errors. It uses the options of a new CLI app
 * unless `options` overrides them, and the CLI's transform, which declares signal inputs.
 */
export function compileAngular(blocks, directory, options = {}) {
  mkdirSync(directory, { recursive: true });
  const files = blocks.map((block) => join(directory, fileNameOf(block)));
  files.forEach((file, i) => writeFileSync(file, blocks[i].code));
  const program = ts.createProgram(files, {
    experimentalDecorators: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    strict: true,
    skipLibCheck: true,
    ...options,
  });
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  program.emit(undefined, undefined, undefined, false, { before: [angularJitApplicationTransform(program)] });
  files.forEach((file) => rmSync(file));
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}
