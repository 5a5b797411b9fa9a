// A new Angular CLI app of each supported version, with the tarballs and the files of docs/angular.md.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';
import { createAngularProject } from './angular-project';

const manual = readFileSync(join(root, 'docs/angular.md'), 'utf8');
const files = [...manual.matchAll(/```ts\n\/\/ (\S+\.ts)\n([^]*?)```/g)].map(([, name, text]) => ({ name, text }));

describe.each([
  { version: 20, hasZone: true, hasVitest: false },
  { version: 21, hasZone: false, hasVitest: true },
  { version: 22, hasZone: false, hasVitest: true },
])('a new Angular $version app', ({ version, hasZone, hasVitest }) => {
  const app = createAngularProject(version);

  beforeAll(() => {
    app.generate([], ['select', 'store', 'angular']);
    rmSync(join(app.directory, 'src/app'), { recursive: true });
    for (const { name, text } of files) app.write(`src/app/${name}`, text);
    app.edit('src/index.html', (text) => text.replaceAll('app-root', 'app-page'));
    app.write('src/main.ts', readFileSync(new URL('angular-app.fixture.ts', import.meta.url), 'utf8'));
  });

  async function buildAndOpen(configuration) {
    app.run('ng', 'build', `--configuration=${configuration}`);
    const server = await serve(join(app.directory, 'dist/app/browser'));
    onTestFinished(server.close);
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const warnings = [];
    page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
    await page.route('**/api/books/1', (route) => route.fulfill({ json: { id: '1', title: 'Emma' } }));
    await page.goto(server.url);
    const shows = (text, selector = 'p') =>
      expect.poll(() => page.textContent(selector), { timeout: 20_000 }).toBe(text);
    return { page, shows, warnings };
  }

  it('builds ahead of time and runs in Chromium', async () => {
    const { page, shows } = await buildAndOpen('production');
    await shows('0 | Ada: 0 | 100');
    expect(await page.evaluate(() => 'Zone' in globalThis)).toBe(hasZone);
    await page.click('app-user-name button');
    await shows('1 | Alan: 1 | 100');
    await page.click('app-panel button');
    await shows('2 | Nobody: 2 | 100');
    await page.evaluate(() => dispatchEvent(new Event('add')));
    await shows('3 | Nobody: 3 | 100');
    await page.click('a');
    await shows('Emma', 'main');
  });

  it('warns in development of each component that lacks connect(this), and of no other', async () => {
    const { shows, warnings } = await buildAndOpen('development');
    await shows('0 | Ada: 0 | 100');
    const named = warnings.map((warning) => /count\$ of (\w+).*connect\(this\)/.exec(warning)?.[1] ?? warning);
    expect(named.sort()).toEqual(['Blank', 'Declared']);
  });

  // Before 21 the CLI sets up Karma, and the manual's spec is for Vitest.
  if (!hasVitest) return;
  it('passes the spec', () => {
    expect(app.run('NO_COLOR=1', 'npm', 'test', '--', '--watch=false')).toMatch(/Tests +1 passed/);
  });
});
