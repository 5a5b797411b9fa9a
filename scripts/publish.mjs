// Publishes the tarballs in release/. Each package goes after those it depends on, so it can be installed at once.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fail, readArguments } from './command-line.mjs';
import { npm } from './run-npm.mjs';
import { packages, root, workspacePeersOf } from './workspace.mjs';

const USAGE = 'Usage: npm run release:publish -- [--dry-run] [--tag <tag>] [--from <package>]';

function inDependencyOrder(manifests) {
  const ordered = new Set();
  function add(manifest) {
    const needed = [...Object.keys(manifest.dependencies ?? {}), ...workspacePeersOf(manifest).map(({ name }) => name)];
    manifests.filter(({ name }) => needed.includes(name)).forEach(add);
    ordered.add(manifest);
  }
  manifests.forEach(add);
  return [...ordered];
}

/** Without the `./`, npm would read `release/name.tgz` as a GitHub repository. */
const tarballOf = ({ name, version }) => `./release/${name.slice(1).replace('/', '-')}-${version}.tgz`;

const { values } = readArguments(USAGE, {
  options: { 'dry-run': { type: 'boolean' }, tag: { type: 'string' }, from: { type: 'string' } },
});
// If the `--` is forgotten, npm keeps the flag for itself and passes it on in the environment.
const isDryRun = values['dry-run'] || process.env.npm_config_dry_run === 'true';

const all = inDependencyOrder(packages().map(({ manifest }) => manifest));
const start = values.from === undefined ? 0 : all.findIndex(({ name }) => name === values.from);
if (start < 0) fail(`--from takes one of: ${all.map(({ name }) => name).join(', ')}.`);
const manifests = all.slice(start);

// A published version cannot be replaced, so all checks come before the first upload.
const missing = manifests.map(tarballOf).filter((tarball) => !existsSync(join(root, tarball)));
if (missing.length > 0) fail(`Nothing was published, as these are missing: ${missing.join(', ')}. Run: npm run pack`);
if (!values.tag && manifests.some(({ version }) => version.includes('-'))) {
  fail('Nothing was published, as a prerelease needs a tag other than "latest". Add one, such as --tag next.');
}

const tag = values.tag ? ['--tag', values.tag] : [];
for (const manifest of manifests) {
  const args = ['publish', tarballOf(manifest), '--access', 'public', ...tag];
  console.log(`npm ${args.join(' ')}`);
  if (!isDryRun && npm(args) !== 0) {
    const resume = ['npm run release:publish --', ...tag, '--from', manifest.name].join(' ');
    fail(`Publishing stopped at ${manifest.name}. Fix the cause, and continue with: ${resume}`);
  }
}
if (isDryRun) console.log('This was a dry run, so none of these commands was run.');
