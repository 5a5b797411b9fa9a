// Runs the named suites, or all, and prints their tables. With --write, it also puts them into the pages below.
// A suite is a folder in suites/ whose index.js exports `run()`, which returns `{ results, targets }` in Markdown.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const PAGES = {
  results: fileURLToPath(new URL('../docs/performance.md', import.meta.url)),
  targets: fileURLToPath(new URL('README.md', import.meta.url)),
};
const all = readdirSync(new URL('suites', import.meta.url));
const write = process.argv.includes('--write');
const named = process.argv.slice(2).filter((argument) => argument !== '--write');
const unknown = named.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(1);
}

const tidy = async (markdown) => format(markdown, { ...(await resolveConfig(PAGES.results)), parser: 'markdown' });

async function writeSection(page, name, markdown) {
  const section = new RegExp(`(?<=<!-- bench:${name} -->)[^]*?(?=<!-- /bench -->)`);
  const text = readFileSync(page, 'utf8');
  if (!section.test(text)) throw new Error(`${page} has no <!-- bench:${name} --> section. Add one.`);
  writeFileSync(page, await tidy(text.replace(section, () => `\n\n${markdown}\n`)));
}

for (const name of named.length ? named : all) {
  console.log(`\n## ${name}\n`);
  const { run } = await import(`./suites/${name}/index.js`);
  for (const [part, untidy] of Object.entries(await run({ write }))) {
    const markdown = await tidy(untidy);
    console.log(markdown);
    if (write) await writeSection(PAGES[part], name, markdown);
  }
}
