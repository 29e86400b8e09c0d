import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { LONGEST_UNREAD_TEXT } from '../../src/logic/limits.ts';
import { FIXTURES } from '../support/shared.ts';
import { expect, test } from './app.ts';
import { expectNoViolations } from './pages-checks.ts';

const fixture = (name) => join(FIXTURES, 'inputs', name);
const alert = (page, hasText) => page.getByRole('alert').filter({ hasText });

test('an error is underlined and spelled out, and the last good run stays', { tag: '@editor' }, async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste('a & (b |');
  await expect(alert(page, 'Line 1, column')).toBeVisible();
  await expect(page.locator('.squiggly-error')).toBeVisible();
  await expect(app.region('Triplets')).toContainText('T6');
  await page.keyboard.type(' c) -> a -> a');
  await expect(app.result).toContainText('Valid');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await expect(page.locator('.squiggly-warning').first()).toBeVisible();
});

test('the timeline has a cursor only when there is a run', async ({ app, page }) => {
  const cursor = page.locator('.timeline .cursor');
  await page.goto(`./#v=1&input=${encodeURIComponent('a & (b |')}`);
  await expect(alert(page, 'Line 1, column')).toBeVisible();
  await expect(cursor).toHaveCount(0);
  await page.goto(`./#v=1&input=${encodeURIComponent('a & (b | c)')}`);
  await expect(app.result).toContainText('Satisfiable');
  await expect(cursor).toHaveCount(1);
});

test('pasted DIMACS is asked whether it is satisfiable, whatever was asked before', { tag: '@editor' }, async ({
  app,
}) => {
  await app.open();
  await app.paste('p cnf 1 2\n1 0\n-1 0\n');
  await expect(app.result).toContainText('Unsatisfiable');
  await expect(app.region('Clauses')).toBeVisible();
});

test('the text survives a reload, short or long, and a long list comes in parts', { tag: '@editor' }, async ({
  app,
  page,
}) => {
  await app.open();
  await app.paste('Regen & !Regen');
  await page.reload();
  await expect(app.source).toContainText('Regen & !Regen');
  const buffer = Buffer.from(`c long\np cnf 2 100001\n${'1 -2 0\n'.repeat(100_000)}-1 2 0`);
  await page.locator('input[type=file]').setInputFiles({ name: 'long.cnf', mimeType: 'text/plain', buffer });
  await expect(app.region('Clauses')).toContainText('100,001');
  await expect.poll(() => page.evaluate(() => localStorage.getItem('dilemma.work'))).toContain('"input":null');
  await page.reload();
  await expect(app.region('Clauses')).toContainText('100,001');
  await page.getByLabel('Part of the list').selectOption('Rows 100,001 to 100,001');
  await expect(app.region('Clauses').getByRole('listitem')).toHaveText([/^c100001¬x1 ∨ x2/]);
});

test('a long paste keeps what stands around it and can be undone, and a huge one with an error changes nothing', {
  tag: '@editor',
}, async ({ app, page }) => {
  await app.open();
  await app.paste('1 0\n-2 0');
  await expect(app.result).toContainText('Satisfiable · ');
  await page.keyboard.press('Home');
  await page.evaluate(() => navigator.clipboard.writeText('-1 2 0\r\n'.repeat(20_000)));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(app.region('Clauses')).toContainText('20,002');
  await expect(app.result).toContainText('Unsatisfiable');
  await app.button('Undo').click();
  await expect(app.result).toContainText('Satisfiable · ');

  await app.source.click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.evaluate(
    (length) => navigator.clipboard.writeText('1 0\n2 5000001 0'.padEnd(length + 1)),
    LONGEST_UNREAD_TEXT,
  );
  await page.keyboard.press('ControlOrMeta+V');
  await expect(alert(page, 'What you pasted was not opened: line 2, column 3')).toBeVisible();
  await expect(app.source).toContainText(/-2\s0/);
});

test('saved work of version 1 opens whole', async ({ app, page }) => {
  const saved = readFileSync(join(FIXTURES, 'saved-work-v1.json'), 'utf8');
  await page.addInitScript((work) => localStorage.setItem('dilemma.work', work), saved);
  await app.open();
  await expect(app.text).toHaveValue(/a & b \| a & c/);
  await expect(app.button('Settings Triplets → · Equivalences')).toBeVisible();
  await app.button('Choose the next split').click();
  await expect(app.button('Forget my choices')).toBeVisible();
});

test('the file picker opens every kind of packed or oddly encoded file', async ({ app, page }) => {
  await app.open();
  for (const name of ['packed.cnf.gz', 'packed.cnf.xz', 'packed.cnf.bz2', 'utf16.cnf']) {
    await page.locator('input[type=file]').setInputFiles(fixture('named-variables.cnf'));
    await expect(app.region('Clauses')).toContainText('¬rain ∨ wet');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button('Open file').click()]);
    await chooser.setFiles(fixture(name));
    await expect(app.result).toContainText('Unsatisfiable');
  }
});

test('a file can be dropped on the editor, and one that cannot be read changes nothing', { tag: '@editor' }, async ({
  app,
  page,
}) => {
  await app.open();
  const drop = async (bytes) => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], 'dropped'));
      return transfer;
    }, bytes);
    await app.source.dispatchEvent('drop', { dataTransfer });
  };
  await drop([...Buffer.from('dropped | !dropped')]);
  await expect(app.region('Triplets')).toContainText('dropped');
  await drop([...readFileSync(fixture('packed.cnf.gz')).subarray(0, 25)]);
  await expect(alert(page, 'dropped was not opened')).toBeVisible();
  await expect(app.source).toContainText('dropped | !dropped');
});

test('a link written by hand opens at its step', async ({ app }) => {
  await app.open('#v=1&input=a%20%7C%20!a&goal=valid&algorithm=stalmarck&form=implication&step=2');
  await app.expectStep(2);
  await expect(app.narration).toContainText('Rule R1');
});

test('a shared link shows the same step and picture in a fresh browser', async ({ app, page, browser }) => {
  await app.open();
  await app.goTo(12);
  await app.tab('Derivation graph');
  await app.button('Share').click();
  await app.button('Copy').click();
  const other = await browser.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(other.getByRole('region', { name: 'Narration' })).toContainText('we get n3 ≡ p');
  await expect(other.getByRole('region', { name: 'Derivation graph' })).toBeVisible();
  await other.close();
});

test('links and examples never cost the user their text', async ({ app, page }) => {
  await app.open();
  await app.text.fill('mine | !mine');
  for (const [fragment, says] of [
    ['#v=2&input=a', 'newer version'],
    ['#v=1&z=AAAA', 'damaged'],
    ['#v=1&input=a&form=pretzel', 'form cannot be "pretzel"'],
  ]) {
    await app.open(fragment);
    await expect(alert(page, says)).toBeVisible();
    await expect(app.text).toHaveValue('mine | !mine');
  }
  await app.open('#v=1&input=theirs');
  await expect(app.text).toHaveValue('theirs');
  await app.button('Examples').click();
  await page.getByRole('button', { name: /^Two circuits/ }).click();
  await expect(app.result).toContainText('Valid · depth 1');
  await app.button('Undo').click();
  await expect(app.text).toHaveValue('mine | !mine');
});

test('a generator makes a problem of the size asked for', async ({ app, page }) => {
  await app.open();
  await app.button('Examples').click();
  const pigeonhole = page.getByRole('form', { name: 'Pigeonhole' });
  await pigeonhole.getByLabel('Holes').fill('4');
  await pigeonhole.getByRole('button', { name: 'Generate' }).click();
  await expect(app.result).toContainText('Unsatisfiable · depth 3');
});

test('a setting changes the run', async ({ app, page }) => {
  await app.open();
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByText('Advanced').click();
  await page.getByLabel('Greatest depth').fill('0');
  await expect(app.result).toContainText('Unknown · depth 0');
});

test('a name that looks like markup stays text', { tag: '@editor' }, async ({ app }) => {
  await app.solve('c 1 <b>x</b>\np cnf 2 2\n1 2 0\n-1 2 0', 'step=2');
  await expect(app.page.locator('main b')).toHaveCount(0);
  await expect(app.source).toContainText('<b>x</b>');
});

test('the theme follows the system, and axe finds nothing with the editor', { tag: '@editor' }, async ({
  app,
  page,
}) => {
  await app.open('#v=1&step=12&goal=valid');
  await app.expectStep(12);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const { violations } = await new AxeBuilder({ page }).include('.pane-input').analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
  await expectNoViolations(page);
});

test('on a phone the panes are tabs over the transport bar', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto('./');
  await app.goTo(12);
  await app.tab('Equivalence classes');
  await expect(app.region('Equivalence classes')).toContainText('in both');
  await expect(app.button('Step forward')).toBeInViewport();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
