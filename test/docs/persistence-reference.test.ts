// Runs the examples in the tables and the text of the reference page. persistence.test.ts runs its named blocks.
import { deserialize } from '@pathrx/store/persist';
import { List, Map } from 'immutable';
import { expect, it } from 'vitest';
import { launch, leftBy, memory, relaunch, storedIn } from '../../packages/store/src/persist/apps.test.support';
import { fences, pages } from './pages';

const PAGE = 'docs/persistence-reference.md';
const { text } = pages.find(({ page }) => page === PAGE);

/** The rows of the first table under a heading, as arrays of cells without their backticks. */
function rowsUnder(heading) {
  const [table] = /(^\|.*\n){3,}/m.exec(text.split(`# ${heading}\n`)[1]);
  const rows = table.trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  );
}

const evaluate = (cell) => new Function(`return ${cell}`)();
const itemsWithIds = (letters) => [...letters].map((id) => ({ id }));
const codesIn = (cell) => (cell ? [evaluate(cell)] : []);

it.each(rowsUnder('Restoring'))('restoring: %s', async (_, oldDefaults, saved, defaults, restored, error) => {
  const storage = await leftBy(evaluate(oldDefaults), (app) => app.at().set(evaluate(saved)));
  expect(storedIn(storage)).toEqual(evaluate(saved));
  const app = await relaunch(storage, evaluate(defaults));
  expect([app.state(), app.codes()]).toEqual([evaluate(restored), codesIn(error)]);
});

it.each([
  ...rowsUnder('Merging the changes of tabs').map((row) => [...row, evaluate]),
  ...rowsUnder('Lists with ids').map((row) => [...row, itemsWithIds]),
  ...rowsUnder('Lists without ids').map((row) => [...row, evaluate]),
])('two tabs: %s', async (_, start, first, second, result, error, read) => {
  const defaults = { value: read(start) };
  const storage = await leftBy(defaults);
  const tabs = [first, second].map((cell) => ({ cell, app: launch(storage, defaults) }));
  for (const { cell, app } of tabs) {
    app.at('value').set(read(cell));
    await app.flush();
  }
  expect([storedIn(storage).value, tabs.flatMap(({ app }) => app.codes())]).toEqual([read(result), codesIn(error)]);
});

it('a branch that migrate moves gets its deleted defaults back', async () => {
  const storage = await leftBy({ tags: { work: 1 } }, (app) => app.at('tags', 'work').remove());
  const migrate = ({ tags }) => ({ labels: tags });
  expect(storedIn(storage)).toEqual({ tags: {} });
  expect(launch(storage, { labels: { work: 1 } }, { version: 1, migrate }).state()).toEqual({ labels: { work: 1 } });
});

it('with paths, the rest of a parent starts from its default', async () => {
  const [defaults, options] = [{ user: { name: '', theme: 'light' } }, { paths: [['user', 'theme']] }];
  const storage = await leftBy(defaults, (app) => app.at('user').set({ name: 'Ada', theme: 'dark' }), options);
  expect(launch(storage, defaults, options).state()).toEqual({ user: { name: '', theme: 'dark' } });
});

it('the example of the format opens, without the default that it lists as removed', () => {
  const { code } = fences.find(({ page, language }) => page === PAGE && language === 'json');
  const state = { tags: Map({ home: List([1, 2]) }) };
  expect(deserialize(code)).toEqual(state);
  expect(launch(memory({ app: code }), { tags: Map({ work: List() }) }).state()).toEqual(state);
});
