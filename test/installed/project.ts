// Projects outside the checkout, set up with plain npm as a user would.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { root } from '../../scripts/workspace.mjs';

/**
 * npm installs only what was published before this date, at every depth, so no peer's release can change a result.
 * `npm run test:installed:newest` lifts the pin.
 */
const PINNED_AT = '2026-12-20T00:00:00Z';

/** The tarball of a package, from `npm run pack`. */
export function tarball(folder) {
  const file = readdirSync(join(root, 'release')).find((name) => new RegExp(`^pathrx-${folder}-\\d`).test(name));
  if (!file) throw new Error(`release/ has no tarball of ${folder}. Run: npm run pack`);
  return join(root, 'release', file);
}

/** Runs a command and returns what it printed. A failure throws with that output. */
export function run(cwd, command, ...args) {
  // What `npm run` and vitest put in the environment describes the checkout, not the project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_(ENV|PATH))/.test(name),
    ),
  );
  if (process.env.MODE !== 'newest') env.npm_config_before = PINNED_AT;
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

/** An empty project, which is removed after the enclosing suite. Call it while the suite is being defined. */
export function createProject() {
  const directory = mkdtempSync(join(tmpdir(), 'pathrx-'));
  afterAll(() => rmSync(directory, { recursive: true, force: true }));
  const write = (name, text) => {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  };
  write('package.json', '{ "private": true }');
  return { directory, write, run: (...command) => run(directory, ...command) };
}

/** Makes a project a new Vite app with TypeScript, on a major version of React and with further packages. */
export function createViteApp(project, major, packages) {
  // Version 8 makes a Vite 7 app.
  const options = ['--template=react-ts', '--overwrite', '--no-interactive'];
  project.run('npm', 'exec', '--yes', '--', 'create-vite@8.0', '.', ...options);
  const react = ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => `${name}@${major}`);
  project.run('npm', 'install', ...react, ...packages);
}
