// Sets the version of a release in every package.json, and in the install commands of the docs.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { fail, readArguments } from './command-line.mjs';
import { packages, readManifest, root, workspacePeersOf } from './workspace.mjs';

const USAGE = 'Usage: npm run release:version -- <version> [--react-redux <version>]';

const NUMBER = '(?:0|[1-9]\\d*)';
const PRERELEASE_PART = `(?:\\d*[A-Za-z-][\\dA-Za-z-]*|${NUMBER})`;
const VERSION = `${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-${PRERELEASE_PART}(?:\\.${PRERELEASE_PART})*)?`;

/** As in `pathrx-store-1.2.3.tgz` and `pathrx-{select,store}-1.2.3.tgz`. */
const IN_TARBALL = new RegExp(`(pathrx-([a-z{},-]+)-)${VERSION}(?=\\.tgz)`, 'g');
/** As in `npm:@pathrx/angular-redux@^1.2.3`. */
const IN_SPECIFIER = new RegExp(`(@pathrx/([a-z-]+)@[~^]?)${VERSION}`, 'g');

function checked(version) {
  if (!new RegExp(`^${VERSION}$`).test(version)) fail(`"${version}" is not a version such as 1.2.3 or 1.2.3-beta.1.`);
  return version;
}

/**
 * The react-redux drop-in keeps the major and minor of the original, so that other libraries' peer ranges accept it.
 * It bundles pathrx's code, so each release gives it the next patch number, and the release's prerelease suffix.
 */
function nextReactReduxVersion(version) {
  const current = readManifest(join(root, 'packages/react-redux')).version;
  if (version === readManifest(root).version) return current;
  const [major, minor, patch] = current.split(/[.-]/);
  // After 9.3.1-beta.1, the number 9.3.1 is still free.
  const nextPatch = current.includes('-') ? patch : Number(patch) + 1;
  return `${major}.${minor}.${nextPatch}${version.replace(/^[^-]*/, '')}`;
}

function pages() {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return [
    ...docs.map((name) => join(root, 'docs', name)),
    ...[root, ...packages().map(({ directory }) => directory)].map((directory) => join(directory, 'README.md')),
  ].filter(existsSync);
}

/** Prettier runs because a longer version shifts the columns of a Markdown table. */
async function rewrite(file, change) {
  const before = readFileSync(file, 'utf8');
  const after = change(before);
  if (after === before) return;
  writeFileSync(file, await format(after, { ...(await resolveConfig(file)), filepath: file }));
  console.log(relative(root, file));
}

function manifestWith(text, ownVersion, peerVersion) {
  const manifest = { ...JSON.parse(text), version: ownVersion };
  for (const { alias } of workspacePeersOf(manifest)) manifest.peerDependencies[alias] = `>=${peerVersion}`;
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

const { positionals, values } = readArguments(USAGE, {
  allowPositionals: true,
  options: { 'react-redux': { type: 'string' } },
});
if (positionals.length !== 1) fail(USAGE);
const version = checked(positionals[0]);
const reactReduxVersion = checked(values['react-redux'] ?? nextReactReduxVersion(version));
const versionOf = (folder) => (folder === 'react-redux' ? reactReduxVersion : version);

for (const { folder, directory } of [{ directory: root }, ...packages()]) {
  await rewrite(join(directory, 'package.json'), (text) => manifestWith(text, versionOf(folder), version));
}
const withVersion = (_, prefix, folder) => prefix + versionOf(folder);
for (const page of pages()) {
  await rewrite(page, (text) => text.replace(IN_TARBALL, withVersion).replace(IN_SPECIFIER, withVersion));
}
console.log(`The version is ${version}, and that of @pathrx/react-redux is ${reactReduxVersion}.`);
