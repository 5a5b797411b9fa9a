// Writes the tarball of every built package to release/. pnpm does the packing, as it turns `workspace:` into versions.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm } from './run-pnpm.mjs';
import { root } from './workspace.mjs';

const release = join(root, 'release');
rmSync(release, { recursive: true, force: true });
pnpm(
  ['--filter', './packages/*', '--recursive', 'pack', '--pack-destination', release],
  ['ignore', 'ignore', 'inherit'],
);
for (const file of readdirSync(release)) console.log(join('release', file));
