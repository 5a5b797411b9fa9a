import { spawnSync } from 'node:child_process';
import { readManifest, root } from './workspace.mjs';

/** Runs the pinned pnpm, and ends this process if it fails. */
export function pnpm(args, stdio = 'inherit') {
  // npm names its own entry script; going through it avoids a shell, which Windows needs for `npm.cmd`.
  const { npm_execpath: script } = process.env;
  const [command, ...first] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const fetchAndRun = ['exec', '--yes', `--package=${readManifest(root).packageManager}`, '--', 'pnpm'];
  const { status, error } = spawnSync(command, [...first, ...fetchAndRun, ...args], { cwd: root, stdio });

  if (error) console.error(`Could not run npm (${error.message}). Start this script through "npm run".`);
  if (status !== 0) process.exit(status ?? 1);
}
