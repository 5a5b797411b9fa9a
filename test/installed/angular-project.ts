import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createProject, run, tarball } from './project';

/** A project for a new Angular CLI app, in its folder `app`. Call it while the suite is being defined. */
export function createAngularProject(version) {
  const project = createProject();
  const directory = join(project.directory, 'app');
  // The project has the CLI, and a Node that is new enough for it.
  const path = `${join(project.directory, 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
  const inside = (cwd, ...command) => run(cwd, 'env', `PATH=${path}`, 'NG_CLI_ANALYTICS=false', ...command);
  const write = (name, text) => project.write(`app/${name}`, text);
  const edit = (name, change) => write(name, change(readFileSync(join(directory, name), 'utf8')));

  function generate(options, folders, peers = []) {
    project.run('npm', 'install', 'node@24', `@angular/cli@${version}`);
    inside(project.directory, 'ng', 'new', 'app', '--defaults', '--skip-install', '--skip-git', ...options);
    // The CLI asks for the packages of its own patch release, which a registry may not have yet.
    edit('package.json', (text) => text.replace(/("@angular\/(?:build|ssr)": )"[^"]+"/g, `$1"^${version}.0.0"`));
    inside(directory, 'npm', 'install', ...folders.map(tarball), ...peers);
  }

  return { directory, path, write, edit, generate, run: (...command) => inside(directory, ...command) };
}
