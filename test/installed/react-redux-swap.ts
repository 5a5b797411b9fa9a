// The install steps of docs/react-redux.md, read from its table.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../../scripts/workspace.mjs';
import { tarball } from './project';

const guide = readFileSync(join(root, 'docs/react-redux.md'), 'utf8');

function stepsFor(manager) {
  const row = guide.split('\n').find((line) => line.startsWith(`| ${manager} `));
  const [file, addition, ...commands] = [...row.matchAll(/`(.*?)`/g)].map(([, code]) => code);
  return { file, addition, commands: commands.map((command) => command.split(' ').slice(1)) };
}

function editManifest(project, change) {
  project.write(
    'package.json',
    JSON.stringify(change(JSON.parse(readFileSync(join(project.directory, 'package.json'))))),
  );
}

/** `runManager` runs the package manager with the given arguments. */
export function swap(project, manager, runManager) {
  const { file, addition, commands } = stepsFor(manager);
  cpSync(tarball('react-redux'), join(project.directory, 'vendor', basename(tarball('react-redux'))));
  if (file === 'package.json') editManifest(project, (manifest) => ({ ...manifest, ...JSON.parse(`{${addition}}`) }));
  else project.write(file, addition);
  for (const command of commands) runManager(...command);
}

export function goBack(project, manager, runManager) {
  const { file } = stepsFor(manager);
  if (file === 'package.json')
    editManifest(project, (all) => ({ ...all, overrides: undefined, resolutions: undefined }));
  else rmSync(join(project.directory, file));
  if (manager === 'yarn') {
    const entries = readFileSync(join(project.directory, 'yarn.lock'), 'utf8').split('\n\n');
    project.write('yarn.lock', entries.filter((entry) => !entry.includes('pathrx-react-redux')).join('\n\n'));
  }
  runManager('add', 'react-redux@9');
}
