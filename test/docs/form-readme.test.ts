// @vitest-environment jsdom
// Renders the template in the README of @pathrx/angular-redux-form.
import { fromJS } from 'immutable';
import { expect, it } from 'vitest';
import { render } from '../../packages/angular-redux-form/src/page.fixture';
import { fences } from './pages';

const template = fences.find(
  ({ page, language }) => page === 'packages/angular-redux-form/README.md' && language === 'html',
).code;

it.each([
  ['plain', (state) => state],
  ['Immutable', fromJS],
])('the form shows and edits %s state', async (_, convert) => {
  const page = await render(template, convert({ owner: { name: 'Ada', pets: [{ name: 'Rex' }] } }));
  expect(page.values()).toEqual(['Ada', 'Rex']);
  await page.type(1, 'Tom');
  expect(page.state()).toEqual(convert({ owner: { name: 'Ada', pets: [{ name: 'Tom' }] } }));
});
