// Takes the app from Angular 15 to the newest as the migration guide says: `ng add`, then `ng update` for each major,
// never with --force. It is too slow for CI.
import { delimiter, join } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { expectAppToWork, expectNoPeerConflict, expectSpecsToPass } from '../angular-redux-checks';
import { addDropInSpecs, installApp, ngAdd, read, setups, stubEnvironment } from '../angular-redux-workspace';
import { createProject } from '../project';

const start = setups.lastWithOriginals;
const [first, last] = [parseInt(start.angular) + 1, parseInt(setups.newest.angular)];
const majors = Array.from({ length: last - first + 1 }, (_, i) => first + i);

const project = createProject();
const newerNode = createProject();

/** `ng update` leaves the builder behind, in silence, if the registry lacks it in the CLI's exact version. */
function newestCli(major) {
  const [cli, builder] = ['@angular/cli', start.builder].map((name) =>
    JSON.parse(project.run('npm', 'view', name, 'versions', '--json')),
  );
  return cli.findLast((version) => new RegExp(`^${major}\\.[\\d.]+$`).test(version) && builder.includes(version));
}

function update(major) {
  try {
    project.run('npx', 'ng', 'update', `@angular/core@${major}`, `@angular/cli@${newestCli(major)}`);
  } catch (error) {
    // CLI 21 puts its temporary CLI 22 in node_modules, which the update empties. The migrations of core are left to run.
    if (!/Cannot find module '@angular-devkit\/core'[^]*angular-cli-tmp-packages/.test(error.message)) throw error;
    project.run('npx', 'ng', 'update', '@angular/core', '--migrate-only', `--from=${major - 1}`, `--to=${major}`);
  }
}

beforeAll(stubEnvironment);

it('moves to the drop-ins on Angular 15', () => {
  installApp(project, start);
  ngAdd(project);
  addDropInSpecs(project, start);
  expectNoPeerConflict(project);
});

it.each(majors)('updates to Angular %i, and passes its specs and the Chromium test', async (major) => {
  // Angular 22 no longer runs on Node 20.
  if (major === 22) {
    newerNode.run('npm', 'install', `node@${setups.newest.versions.node}`);
    vi.stubEnv('PATH', join(newerNode.directory, 'node_modules/.bin') + delimiter + process.env.PATH);
  }
  update(major);
  expect(JSON.parse(read(project, 'node_modules/@angular/core/package.json')).version).toMatch(
    new RegExp(`^${major}\\.`),
  );
  expectNoPeerConflict(project);
  expectSpecsToPass(project);
  await expectAppToWork(project);
});
