import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from './app.ts';

export const AXE = readFileSync(
  createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js'),
  'utf8',
);

/**
 * axe finds nothing on the page as it stands, in either theme. It is loaded once into each document, and the second
 * theme is checked for contrast only, since nothing else depends on it.
 */
export async function expectNoViolations(page) {
  for (const frame of page.frames())
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(`${AXE};0`);
  const violations = await page.evaluate(async () => {
    const roots = [window, ...Array.from(window)].map(({ document }) => document.documentElement);
    const found = [];
    for (const runOnly of [undefined, ['color-contrast']]) {
      const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
      found.push(...violations.map(({ id, nodes }) => `${id}, ${roots[0].dataset.theme}: ${nodes[0].html}`));
      for (const { dataset } of roots) dataset.theme = dataset.theme === 'dark' ? 'light' : 'dark';
    }
    return found;
  });
  expect(violations).toEqual([]);
}

/** The workbench's text in a test that does without Monaco. */
export const plainEditor = (page) => page.getByRole('textbox', { name: 'Input text' });
