import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIMIT_SECONDS = 5;
const lines = (length, make) => Array.from({ length }, (_, i) => make(i)).join('\n');

/** A field's type, a path below the field, and what that selects. Every field has a type of its own. */
const shapes = [
  (i) => [`{ a${i}: { b: { c: number } } }`, `'a${i}', 'b', 'c'`, 'number'],
  (i) => [`Map<string, RecordOf<{ tags${i}: List<string> }>>`, `'id', 'tags${i}', 0`, 'string | undefined'],
  (i) => [`MapOf<{ size${i}: { width: number } }>`, `'size${i}', 'width'`, 'number'],
  (i) => [`{ done${i}: boolean; next?: State['field${i}'] }[]`, `0, 'next', 1, 'done${i}'`, 'boolean | undefined'],
];
const shapeOf = (i) => shapes[i % shapes.length](i);

const program = `
import type { Store } from '@pathrx/store';
import type { List, Map, MapOf, RecordOf } from 'immutable';
import type { Observable } from 'rxjs';
interface State {
${lines(500, (i) => `field${i}: ${shapeOf(i)[0]};`)}
}
declare const store: Store<State>;
${lines(200, (i) => `store.select(['field${i}', ${shapeOf(i)[1]}]) satisfies Observable<${shapeOf(i)[2]}>;`)}
// @ts-expect-error the paths really are checked
store.select(['field500']);
`;

export function checkTypeSpeed() {
  const directory = mkdtempSync(fileURLToPath(new URL('.types-', import.meta.url)));
  try {
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      types: [],
    };
    writeFileSync(join(directory, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    writeFileSync(join(directory, 'selections.ts'), program);
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const start = performance.now();
    execFileSync(process.execPath, [tsc, '--project', directory], { stdio: 'inherit' });
    const seconds = (performance.now() - start) / 1000;
    const report = `Type checking 200 selections on a 500-field state: ${seconds.toFixed(1)} s`;
    assert.ok(seconds < LIMIT_SECONDS, `${report}, over the limit of ${LIMIT_SECONDS} s`);
    return report;
  } finally {
    rmSync(directory, { recursive: true });
  }
}
