// A new Angular CLI app of each supported version, with the tarballs and the files of docs/angular.md.
import { readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';
import { createProject, run, tarball } from './project';

const manual = readFileSync(join(root, 'docs/angular.md'), 'utf8');
const files = [...manual.matchAll(/```ts\n\/\/ (\S+\.ts)\n([^]*?)```/g)].map(([, name, text]) => ({ name, text }));

describe.each([
  { version: 20, hasZone: true, hasVitest: false },
  { version: 21, hasZone: false, hasVitest: true },
  { version: 22, hasZone: false, hasVitest: true },
])('a new Angular $version app', ({ version, hasZone, hasVitest }) => {
  const project = createProject();
  const app = join(project.directory, 'app');
  // The project has the CLI, and a Node that is new enough for it.
  const path = `PATH=${join(project.directory, 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
  const inside = (directory, ...command) => run(directory, 'env', path, 'NG_CLI_ANALYTICS=false', ...command);
  const edit = (name, change) => project.write(`app/${name}`, change(readFileSync(join(app, name), 'utf8')));

  beforeAll(() => {
    project.run('npm', 'install', 'node@24', `@angular/cli@${version}`);
    inside(project.directory, 'ng', 'new', 'app', '--defaults', '--skip-install', '--skip-git');
    // The CLI asks for the builder of its own patch release, which a registry may not have yet.
    edit('package.json', (text) => text.replace(/("@angular\/build": )"[^"]+"/, `$1"^${version}.0.0"`));
    inside(app, 'npm', 'install', ...['select', 'store', 'angular'].map(tarball));

    rmSync(join(app, 'src/app'), { recursive: true });
    for (const { name, text } of files) project.write(`app/src/app/${name}`, text);
  });

  it('builds ahead of time and runs in Chromium', async () => {
    edit('src/index.html', (text) => text.replaceAll('app-root', 'app-page'));
    project.write('app/src/main.ts', readFileSync(new URL('angular-app.fixture.ts', import.meta.url), 'utf8'));
    inside(app, 'npm', 'run', 'build');

    const server = await serve(join(app, 'dist/app/browser'));
    onTestFinished(server.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const shows = (text) => expect.poll(() => page.textContent('app-page'), { timeout: 20_000 }).toBe(text);

    await page.goto(server.url);
    await shows('Clicks: 0 | 0 | Ada | 100');
    expect(await page.evaluate(() => 'Zone' in globalThis)).toBe(hasZone);
    await page.click('app-root button');
    await shows('Clicks: 1 | 1 | Alan | 100');
    await page.click('app-panel button');
    await shows('Clicks: 2 | 2 | Nobody | 100');
    await page.evaluate(() => dispatchEvent(new Event('add')));
    await shows('Clicks: 3 | 3 | Nobody | 100');
  });

  // Before 21 the CLI sets up Karma, and the manual's spec is for Vitest.
  if (!hasVitest) return;
  it('passes the spec', () => {
    expect(inside(app, 'NO_COLOR=1', 'npm', 'test', '--', '--watch=false')).toMatch(/Tests +1 passed/);
  });
});
