// Writes a report of every entry point's declarations to api/. With --check, it only compares, so that a change to the
// public API cannot go unseen.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { packages, root } from '../../scripts/workspace.mjs';

const committed = join(root, 'api');
const fresh = mkdtempSync(join(tmpdir(), 'pathrx-api-'));

function configFor(directory, name, declarations) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(directory, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: directory,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: { strict: true, target: 'es2022', module: 'preserve', types: [] }, files: [declarations] } },
      // A type that is not exported, but that an export mentions, is part of the contract too.
      apiReport: { enabled: true, reportFileName: name, reportFolder: fresh, reportTempFolder: fresh, includeForgottenExports: true },
      messages: { extractorMessageReporting: { default: { logLevel: 'none' } }, compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
}

for (const { folder, directory, manifest } of packages()) {
  const entries = Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => ({ name: folder + subpath.slice(1).replace('/', '.'), file: join(directory, (target.import ?? target).types) }));
  const configs = entries.map(({ name, file }) => configFor(directory, name, file));
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: entries.map(({ file }) => file) });
  for (const config of configs) {
    const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
    if (!Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).succeeded) process.exit(1);
  }
}

const read = (directory) => Object.fromEntries(readdirSync(directory).map((name) => [name, readFileSync(join(directory, name), 'utf8')]));
const reports = read(fresh);
rmSync(fresh, { recursive: true });

if (process.argv.includes('--check')) {
  const before = read(committed);
  const changed = Object.keys({ ...before, ...reports }).filter((name) => before[name] !== reports[name]);
  if (changed.length) {
    console.error(`The public API differs from api/${changed.join(', api/')}.`);
    console.error('Run "npm run api", check that the difference breaks no existing program, and commit it.');
    process.exit(1);
  }
  console.log(`The public API matches all ${Object.keys(reports).length} reports.`);
} else {
  rmSync(committed, { recursive: true, force: true });
  mkdirSync(committed);
  for (const [name, text] of Object.entries(reports)) writeFileSync(join(committed, name), text);
}
