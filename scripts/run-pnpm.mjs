import { npm } from './run-npm.mjs';
import { readManifest, root } from './workspace.mjs';

/** Runs the pinned pnpm, and ends this process if pnpm fails. */
export function pnpm(args, stdio = 'inherit') {
  const status = npm(['exec', '--yes', `--package=${readManifest(root).packageManager}`, '--', 'pnpm', ...args], stdio);
  if (status !== 0) process.exit(status);
}
