// Runs the pnpm that package.json pins, fetched through npm, so that a clone needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const args = ['exec', '--yes', `--package=${packageManager}`, '--', 'pnpm', ...process.argv.slice(2)];

// npm names its own entry script; going through it avoids a shell, which Windows needs for `npm.cmd`.
const npm = process.env.npm_execpath?.endsWith('npm-cli.js') ? [process.execPath, process.env.npm_execpath] : ['npm'];
const { status, error } = spawnSync(npm[0], [...npm.slice(1), ...args], { stdio: 'inherit' });

if (error) console.error(`Could not run npm (${error.message}). Start this script with "npm run pnpm -- <arguments>".`);
process.exit(status ?? 1);
