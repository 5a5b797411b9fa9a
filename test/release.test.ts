// Runs the release scripts on a temporary copy of the repository. The only npm that they can find is a fake.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check } from 'prettier';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { packages, readManifest, root } from '../scripts/workspace.mjs';

const FAKE_NPM = `#!${process.execPath}
const args = process.argv.slice(2).join(' ');
require('node:fs').appendFileSync(__dirname + '/calls', args + '\\n');
if (process.env.FAIL_AT && args.includes(process.env.FAIL_AT)) process.exit(1);
`;

const files = execFileSync('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { cwd: root })
  .toString()
  .split('\n')
  .filter((file) => file && existsSync(join(root, file)) && !/^(test|bench)\/|\.test[.-]|\.fixture\.|-lock/.test(file));
const folders = packages().map(({ folder }) => folder);

let scratch;
const inCopy = (...path) => join(scratch, 'repository', ...path);
const read = (file) => readFileSync(inCopy(file), 'utf8');
const manifestOf = (folder) => readManifest(inCopy('packages', folder));
const snapshot = () => files.map(read);

function run(script, args = [], env = {}) {
  return spawnSync(process.execPath, [inCopy('scripts', script), ...args], {
    env: { PATH: join(scratch, 'bin'), ...env },
    encoding: 'utf8',
  });
}
const setVersion = (...args) => run('set-version.mjs', args);

beforeEach(() => {
  scratch = mkdtempSync(join(tmpdir(), 'pathrx-release-'));
  for (const file of files) cpSync(join(root, file), inCopy(file));
  symlinkSync(join(root, 'node_modules'), inCopy('node_modules'));
  mkdirSync(join(scratch, 'bin'));
  writeFileSync(join(scratch, 'bin/npm'), FAKE_NPM, { mode: 0o755 });
  writeFileSync(join(scratch, 'bin/calls'), '');
});
afterEach(() => rmSync(scratch, { recursive: true }));

describe('release:version', () => {
  it('sets every version, and leaves the old one nowhere', async () => {
    const old = readManifest(root).version;
    const oldTarball = `react-redux-${manifestOf('react-redux').version}.tgz`;
    expect(setVersion('77.10.0', '--react-redux', '9.3.77').status).toBe(0);

    expect(readManifest(inCopy()).version).toBe('77.10.0');
    expect(folders.map((folder) => manifestOf(folder).version)).toEqual(
      folders.map((folder) => (folder === 'react-redux' ? '9.3.77' : '77.10.0')),
    );
    expect(manifestOf('angular-redux-form').peerDependencies['@angular-redux/store']).toBe('>=77.10.0');
    expect(read('docs/react-redux.md')).toContain('pathrx-react-redux-9.3.77.tgz');
    expect(read('docs/migrating-from-angular-redux.md')).toContain('npm:@pathrx/angular-redux@^77.10.0');

    const isStale = (line) => line.includes(oldTarball) || (/pathrx|version/i.test(line) && line.includes(old));
    const pages = files.filter((file) => file !== 'CONTRIBUTING.md');
    expect(pages.flatMap((file) => read(file).split('\n').filter(isStale))).toEqual([]);
    const options = { ...JSON.parse(read(files.find((file) => file.startsWith('.prettierrc')))), parser: 'markdown' };
    expect(await check(read('docs/migrating-from-angular-redux.md'), options)).toBe(true);
  });

  it('gives react-redux the next patch number once for each release', () => {
    setVersion('77.0.0', '--react-redux', '9.3.9');
    const after = ['77.1.0', '77.1.0', '78.0.0-beta.1', '78.0.0'].map((version) => {
      setVersion(version);
      return manifestOf('react-redux').version;
    });
    expect(after).toEqual(['9.3.10', '9.3.10', '9.3.11-beta.1', '9.3.11']);
  });

  it('restores every file when the old versions are set again', () => {
    const before = snapshot();
    const old = [readManifest(root).version, '--react-redux', manifestOf('react-redux').version];
    setVersion('77.0.0-rc.10');
    expect(snapshot()).not.toEqual(before);
    setVersion(...old);
    expect(snapshot()).toEqual(before);
  });

  it.each([
    [[], 'Usage'],
    [['v1.2.3'], '"v1.2.3" is not a version'],
    [['1.2.3', '--react-redux', '9.4'], '"9.4" is not a version'],
    [['1.2.3', '--other'], 'Usage'],
  ])('refuses %j, and changes nothing', (args, message) => {
    const before = snapshot();
    expect(setVersion(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(snapshot()).toEqual(before);
  });
});

describe('release:publish', () => {
  const tarballOf = (folder) => `./release/pathrx-${folder}-${manifestOf(folder).version}.tgz`;
  const calls = () => readFileSync(join(scratch, 'bin/calls'), 'utf8').split('\n').filter(Boolean);
  const published = () => calls().map((call) => /pathrx-([a-z-]+)-\d/.exec(call)[1]);
  const publish = (args, env) => run('publish.mjs', args, env);

  function packAt(version) {
    for (const folder of folders) {
      writeFileSync(inCopy('packages', folder, 'package.json'), JSON.stringify({ ...manifestOf(folder), version }));
    }
    mkdirSync(inCopy('release'), { recursive: true });
    for (const folder of folders) writeFileSync(inCopy(tarballOf(folder)), '');
  }
  beforeEach(() => packAt('1.2.3'));

  it('publishes each tarball once, after those it depends on', () => {
    expect(publish().status).toBe(0);
    expect(calls().sort()).toEqual(folders.map((folder) => `publish ${tarballOf(folder)} --access public`).sort());
    const needs = {
      store: 'select',
      sorted: 'select',
      query: 'sorted',
      react: 'store',
      angular: 'store',
      'angular-redux-form': 'angular-redux',
      'angular-redux-router': 'angular-redux',
    };
    const order = published();
    expect(Object.entries(needs).filter(([user, used]) => order.indexOf(user) < order.indexOf(used))).toEqual([]);
  });

  it.each([
    ['--dry-run', ['--dry-run'], {}],
    ['a --dry-run that npm kept for itself', [], { npm_config_dry_run: 'true' }],
  ])('with %s prints the same commands, and runs none', (_, args, env) => {
    const { status, stdout } = publish(args, env);
    expect([status, calls()]).toEqual([0, []]);
    publish();
    expect(stdout.match(/(?<=^npm ).*/gm)).toEqual(calls());
  });

  it('stops at a failure, and continues from there with the command that it prints', () => {
    const { status, stderr } = publish(['--tag', 'next'], { FAIL_AT: 'pathrx-sorted' });
    expect([status, published().at(-1)]).toEqual([1, 'sorted']);
    expect(publish(stderr.trim().split(' -- ')[1].split(' ')).status).toBe(0);
    expect(published().sort()).toEqual([...folders, 'sorted'].sort());
    expect(calls().filter((call) => !call.endsWith('--tag next'))).toEqual([]);
  });

  it.each([
    ['a missing tarball', [], () => rmSync(inCopy(tarballOf('react'))), 'pathrx-react-1.2.3.tgz. Run: npm run pack'],
    ['a prerelease without a tag', [], () => packAt('2.0.0-beta.1'), '--tag next'],
    ['a misspelt option', ['--dryrun'], () => {}, 'Usage'],
    ['an unknown package', ['--from', 'stor'], () => {}, '--from takes one of: @pathrx/select'],
  ])('publishes nothing after %s', (_, args, arrange, message) => {
    arrange();
    expect(publish(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(calls()).toEqual([]);
  });
});
