// Writes the tarball of every built package to release/. pnpm does the packing, as it turns `workspace:` into versions.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

const release = join(root, 'release');
rmSync(release, { recursive: true, force: true });
execFileSync(
  process.execPath,
  [join(root, 'scripts/pnpm.mjs'), '--filter', './packages/*', '--recursive', 'pack', '--pack-destination', release],
  { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] },
);
for (const file of readdirSync(release)) console.log(join('release', file));
