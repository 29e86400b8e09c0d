import { pigeons } from '../support/generated.ts';
import { expect, test } from './app.ts';

async function loadExample(app) {
  await app.button('Examples').click();
  await app.page.getByRole('button', { name: /^Two circuits/ }).click();
  await expect(app.result).toContainText('Valid · depth 1');
}

test('Undo outlasts a reload, and undoing after an edit can itself be undone', async ({ app, page }) => {
  await app.open();
  await app.text.fill('mine | !mine');
  await loadExample(app);
  await page.reload();
  await app.text.fill('edited example');
  await app.button('Undo').click();
  await expect(app.text).toHaveValue('mine | !mine');
  await app.button('Undo').click();
  await expect(app.text).toHaveValue('edited example');
});

test('typing that begins before the editor has come goes on in it', { tag: '@editor' }, async ({ app, page }) => {
  const held = new Promise((resolve) => page.route(/MonacoEditor-.*\.js$/, resolve));
  await page.goto('./#v=1&input=a');
  await app.text.fill('early');
  await (await held).continue();
  await expect(app.source).toBeVisible();
  await page.keyboard.type(' | late');
  await expect(app.source).toHaveText('early | late');
});

test('Back from a link finds the user’s own work', async ({ app, page }) => {
  await app.open();
  await app.text.fill('mine | !mine');
  await app.solve('theirs', 'algorithm=dpll');
  await expect(app.text).toHaveValue('theirs');
  await page.goBack();
  await expect(app.text).toHaveValue('mine | !mine');
  await expect(app.region('Triplets')).toContainText('mine');
  await expect(app.button('Undo')).toBeHidden();
});

test('a slow reading shows its progress, can be stopped, and hides no Undo', async ({ app, page }) => {
  await app.open();
  await app.text.fill('mine | !mine');
  await expect(app.region('Triplets')).toContainText('mine');
  // The worker is kept as busy as by a huge file.
  page
    .workers()
    .find((worker) => /\/worker-/.test(worker.url()))
    .evaluate('for (;;);')
    .catch(() => {});
  await app.open(`#v=1&input=${encodeURIComponent(pigeons(11))}`);
  await expect(page.getByRole('progressbar', { name: /^(Reading|Preparing)/ })).toBeVisible();
  await app.button('Stop').click();
  await expect(app.result).toHaveText('No run');
  await expect(page.getByRole('progressbar')).toBeHidden();
  await app.button('Run again').click();
  await expect(app.button('Solve with CDCL, fast')).toBeVisible();
  await app.button('Undo').click();
  await expect(app.text).toHaveValue('mine | !mine');
});

test('a view that throws shows its error in its own pane, and the rest goes on', async ({ app, page }) => {
  await page.route(/StructureView-.*\.js$/, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'export default () => { throw new Error("no ink") }' }),
  );
  await app.open();
  await app.tab('Structure');
  await expect(app.region('Structure').getByRole('alert')).toContainText('This view failed: Error: no ink');
  await app.goTo(12);
  await app.tab('Dilemma tree');
  await expect(app.region('Dilemma tree')).toContainText('holds in both branches');
});
