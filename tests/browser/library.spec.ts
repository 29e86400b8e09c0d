import { readFileSync } from 'node:fs';
import { FIXTURES } from '../support/shared.ts';
import { App, expect, test } from './app.ts';
import { expectNoViolations, plainEditor } from './pages-checks.ts';

const FILE = readFileSync(`${FIXTURES}/teaching/library-v1.dilemma.json`, 'utf8');
const HOSTILE = `=1+1 <script>alert("x")</script> 50% a_b \\n 'q' [clause]`;

const upload = (page, text) =>
  page
    .getByRole('dialog')
    .locator('[type=file]')
    .setInputFiles({ name: 'week.dilemma.json', mimeType: 'application/json', buffer: Buffer.from(text) });

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

test('bookmarks become a lesson, which is ordered and shared as a link', async ({ app, page }) => {
  await app.solve('(s & p | !s & p) & q <-> p & q', 'goal=valid');
  for (const [step, title] of [
    [18, 'Later'],
    [12, HOSTILE],
  ]) {
    await app.goTo(step);
    await app.button('Bookmark').click();
    await page.getByLabel('Title').fill(title);
    await page.getByLabel('Note').fill(HOSTILE);
    await app.button('Add page').click();
    await page.keyboard.press('Escape');
  }
  await app.button('Bookmark').click();
  await page.getByRole('link', { name: 'Edit and share its 2 pages' }).click();
  await app.button('Move page 2 up').click();
  await page.getByLabel('Ask first').first().fill('What do we keep?');
  await app.button('Delete page 2').press('Enter');
  await expect(app.region('Lesson editor').locator(':focus')).toBeVisible();
  await app.button('Undo').press('Enter');
  await expect(page.locator('main :focus')).toBeVisible();
  await app.button('Share').click();
  await page.getByRole('dialog').waitFor();
  await expectNoViolations(page);
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByRole('heading', { level: 3 })).toHaveText(HOSTILE);
  await app.expectStep(11);
  await app.button('Show the answer').click();
  await app.expectStep(12);
  await expect(page.locator('.outcome')).toHaveText(HOSTILE);
  await app.button('Next page').click();
  await app.expectStep(18);
  await app.button('Keep a copy').click();
  await page.goto(link.slice(0, -25));
  await expect(page.getByRole('alert')).toContainText('cannot be opened');
  await expect(app.region('Your own lessons')).toContainText('2 pages');
});

test('files are imported whole or refused, and what cannot be stored can still be exported', async ({ app, page }) => {
  await app.solve('x & y');
  await page.evaluate(
    (text) => localStorage.setItem('dilemma.saved.0', text),
    FILE.replace('"version": 1', '"version": 9'),
  );
  await app.button('Saved work').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('A stored item cannot be read: it was made by a newer version');
  await upload(page, FILE.replace('"step": 2', '"step": "two"'));
  await expect(dialog).toContainText('week.dilemma.json was not imported: it is damaged (items.1.step');
  await upload(page, FILE);
  await expect(dialog).toContainText('Imported 1 lesson and 1 piece of work.');
  await upload(page, FILE);
  await expect(dialog).toContainText('2 items were here already');
  await expectNoViolations(page);
  expect(await downloaded(page, app.button('Export all'))).toEqual(JSON.parse(FILE));

  await page.evaluate(() => {
    for (let size = 2 ** 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`filler${i}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await page.getByLabel('Name for the current work').fill(HOSTILE);
  await app.button('Save').click();
  await expect(dialog).toContainText(`storage is full or blocked, so only this tab has “${HOSTILE}”`);
  expect((await downloaded(page, app.button('Export now'))).items).toMatchObject([
    { name: HOSTILE, run: { input: 'x & y' } },
  ]);
  await page.getByRole('listitem', { name: '=Lecture <b>3</b>' }).getByRole('button', { name: 'Open' }).click();
  await expect(plainEditor(page)).toHaveValue(/\(a b\)\(a -b\)/);
  await app.expectStep(2);
});

test('two tabs lose neither their texts nor their notes', async ({ app, page, context }) => {
  const other = new App(await context.newPage(), false);
  await Promise.all([app.open(), other.open()]);
  await plainEditor(other.page).fill('theirs & too');
  await expect.poll(() => page.evaluate(() => localStorage.getItem('dilemma.work'))).toContain('theirs');
  await page.bringToFront();
  await plainEditor(page).fill('ours');
  await app.button('Show saved work').click();
  await upload(page, FILE);
  await page
    .getByRole('listitem', { name: /^From another tab/ })
    .getByRole('button', { name: 'Open' })
    .click();
  await expect(plainEditor(page)).toHaveValue('theirs & too');

  await app.button('Saved work').click();
  await page.getByRole('link', { name: 'Edit' }).click();
  await other.page.goto(page.url());
  await page.getByLabel('Note').first().fill('from the first tab');
  await expect(other.page.getByLabel('Note').first()).toHaveValue('from the first tab');
  await other.page.getByLabel('Note').last().fill('from the second');
  await page.reload();
  await expect(page.getByLabel('Note').first()).toHaveValue('from the first tab');
  await expect(page.getByLabel('Note').last()).toHaveValue('from the second');
});

test('with storage blocked, a lesson still plays, and says that nothing is kept', async ({ app, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    }),
  );
  await page.goto(`./${readFileSync(`${FIXTURES}/teaching/lesson-link-v1.txt`, 'utf8').trim()}&p=2`);
  await app.expectStep(3);
  await app.button('Keep a copy').click();
  await expect(page.getByRole('alert')).toContainText([
    /your progress lasts only/,
    /only this tab has “=Week_1 <script>/,
  ]);
});
