// The manual's pages, and their blocks of code.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { packages, root } from '../../scripts/workspace.mjs';

export const pages = [
  ...['README.md', 'CONTRIBUTING.md', 'bench/README.md'],
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...packages().map(({ directory }) => relative(root, join(directory, 'README.md'))),
].map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }));

export const fences = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```/gm)].map(({ 2: language, 3: code, index }) => ({
    page,
    language,
    code,
    line: text.slice(0, index).split('\n').length,
  })),
);

/** The file that a block stands for, if it starts with a `// file-name.ts` comment. */
export const fileNameOf = ({ code }) => /^\/\/ ([\w./-]+\.tsx?)\b/.exec(code)?.[1];

/** The pages whose named blocks guides.test.ts runs. */
export const GUIDES = ['docs/tutorial.md', 'docs/coming-from.md', 'docs/recipes.md'];
