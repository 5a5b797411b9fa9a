import { spawnSync } from 'node:child_process';
import { root } from './workspace.mjs';

/** Runs npm in the repository's root, and returns its exit status. */
export function npm(args, stdio = 'inherit') {
  // `npm run` passes the path of npm's own script. Running that needs no shell, whereas `npm.cmd` on Windows does.
  const { npm_execpath: script } = process.env;
  const [command, ...first] = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  const { status, error } = spawnSync(command, [...first, ...args], { cwd: root, stdio });

  if (error) console.error(`Could not run npm (${error.message}). Start this script through "npm run".`);
  return status ?? 1;
}
