// Installs and builds only what the named example needs, and starts it.
import { pnpm } from './run-pnpm.mjs';

const [name, ...args] = process.argv.slice(2);
pnpm(['install', '--frozen-lockfile', '--filter', 'pathrx', '--filter', `${name}...`]);
pnpm(['--filter', `${name}^...`, 'run', 'build']);
pnpm(['--silent', '--filter', name, 'start', ...args]);
