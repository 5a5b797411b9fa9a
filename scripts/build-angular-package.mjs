// Builds the drop-in package in the current directory, for every Angular from 12 on. An entry `./x` of its `exports` is
// built from `src/x/index.ts` to `dist/x/index.mjs`.
//
// ng-packagr would make `/testing` import the main entry by the package's name, which does not exist where the package
// is installed under an alias. Here the two share a chunk.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'tsup';
import { codeForAngular12, declarationsForAngular12, withoutTypeModifiers } from './angular-12-format.mjs';
import { entryPoints, readManifest } from './workspace.mjs';

/** The `outDir` of the package's tsconfig.build.json. */
const COMPILED = '.angular/partial';

function compile() {
  const manifest = createRequire(resolve('package.json')).resolve('@angular/compiler-cli/package.json');
  const ngc = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.ngc);
  rmSync(COMPILED, { recursive: true, force: true });
  execFileSync(process.execPath, [ngc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
}

function rewrite(directory, extension, change) {
  for (const name of readdirSync(directory, { recursive: true }).filter((name) => name.endsWith(extension))) {
    const file = join(directory, name);
    writeFileSync(file, change(readFileSync(file, 'utf8'), file));
  }
}

function bundle() {
  const entries = (extension) =>
    Object.fromEntries(entryPoints('.').map(({ output }) => [output, `${COMPILED}/${output}${extension}`]));
  return build({
    config: false,
    entry: entries('.js'),
    dts: { entry: entries('.d.ts') },
    format: 'esm',
    // Jest's Angular preset transforms only the .mjs files of node_modules.
    outExtension: () => ({ js: '.mjs' }),
    esbuildOptions(options) {
      // Angular finds the files to link by searching their text for "ɵɵngDeclare", which esbuild would escape.
      options.charset = 'utf8';
    },
    // With @pathrx/select bundled in, the tarball installs alone, and that code is compiled to the same target.
    noExternal: [/^@pathrx\/select/],
    // The newest syntax that every tool in Angular 12's build can parse.
    target: 'es2020',
    platform: 'neutral',
    splitting: true,
    clean: true,
    silent: true,
  });
}

/** The CLI loads schematics with `require`, and Angular 12's may run on Node 12. */
function bundleSchematics() {
  const entry = { 'schematics/index': 'src/schematics/index.ts' };
  const external = [/^@angular-devkit\//];
  return build({ config: false, entry, external, format: 'cjs', target: 'node12', silent: true });
}

compile();
rewrite(COMPILED, '.js', codeForAngular12);
rewrite(COMPILED, '.d.ts', declarationsForAngular12);
await bundle();
rewrite('dist', '.d.ts', withoutTypeModifiers);
if (readManifest('.').schematics) await bundleSchematics();
