// Runs the pnpm that package.json pins, fetched through npm, so that a clone needs only Node and npm.
import { pnpm } from './run-pnpm.mjs';

pnpm(process.argv.slice(2));
