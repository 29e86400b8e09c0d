import { expect, test } from './app.ts';
import { AXE } from './pages-checks.ts';

const RIVEST = '(1 2 -3)(2 3 -4)(3 4 1)(4 -1 2)(-1 -2 3)(-2 -3 4)(-3 -4 -1)(-4 1 -2)';
const HANDBOOK = ['(1 31 -2)(1 -3)(2 3 4)(-4 -5)(21 -4 -6)(5 6)', 'algorithm=cdcl&choose=-21,-31,-1&step=12'];

/** Every rule in the light theme, and contrast in the dark one too. */
const violationsIn = (locator) =>
  locator.evaluateAll(async (elements) => {
    const found = [];
    for (const [theme, rules] of Object.entries({ dark: { runOnly: ['color-contrast'] }, light: {} })) {
      document.documentElement.dataset.theme = theme;
      const { violations } = await window.axe.run(elements, { ...rules, resultTypes: ['violations'], preload: false });
      found.push(...violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes[0].html}`));
    }
    return found;
  });

const wordsIn = (region) => region.getByRole('list', { name: 'The picture in words' });

/** For each run, its views, with something that a picture must say in words. */
const RUNS = [
  [
    'a & b | !a & !b <-> (a <-> b)',
    'goal=valid&step=6',
    {
      'Dilemma tree': /Split on a.*Assume a ≡ 0/,
      Abstraction: /of 4 assignments/,
      Lattice: /A split led from ⊤ to a ≡ 0/,
      'Derivation graph': /from a ≡ 0/,
      Structure: /a, false.*joined to/,
      'Formula tree': /⇔, n1 ≡ 0/,
      Stacks: '',
      Rules: '',
      Steps: '',
      Argument: '',
    },
  ],
  [
    ...HANDBOOK,
    {
      'Implication graph': /x4 at level 3, from ¬x2 and ¬x3 by c3, the first UIP/,
      'Search tree': /Decision ¬x1, 5 literals implied, ends in a conflict/,
      Charts: /Level at each conflictFrom step 9: 3/,
      Scores: '',
      Trail: '',
      Clauses: '',
    },
  ],
  [RIVEST, 'algorithm=dpll&step=999', { Proof: /⊥, on /, 'Simplified formula': '', Answer: '' }],
  [RIVEST, 'domain=bdd&step=2', { Clustering: /One BDD of/ }],
  [RIVEST, 'algorithm=dp&step=12', { Resolvents: '', 'Clause count': /At the start: 8 clauses/ }],
  [RIVEST, 'algorithm=knuth-d&step=20', { 'Watch lists': /ring: x2, x4, x3/, 'Move codes': '', Watchers: '' }],
  [RIVEST, 'algorithm=lookahead&step=9', { Probes: '' }],
  [
    RIVEST,
    'algorithm=knuth-l&step=5',
    { Forest: /offset 0/, 'BIMP, TIMP': '', 'Degrees of truth': '', Candidates: '', 'The literal’s lists': '' },
  ],
  [
    RIVEST,
    'algorithm=walksat&step=100',
    { 'Break counts': '', 'False clauses over time': /flip: 1 false/, 'Kinds of flip': '' },
  ],
  ['a <-> (b & a)', 'algorithm=convert&step=2', { 'This step': '', Sizes: '', Law: '' }],
];

for (const [which, runs] of Object.entries({ 'Stålmarck and CDCL': RUNS.slice(0, 2), 'the others': RUNS.slice(2) })) {
  test(`the views of ${which} pass axe in both themes, and their pictures are there in words`, async ({
    app,
    page,
  }) => {
    await app.open();
    await page.evaluate(AXE);
    const live = await app.narration.locator('[aria-live=polite]').elementHandle();
    for (const [input, settings, views] of runs) {
      await app.solve(input, settings);
      await expect(app.narration.getByText(/^step [1-9]/)).toBeVisible();
      // Views of different panes are checked together, since each run of axe reads the whole page.
      const waiting = new Map(Object.entries(views));
      while (waiting.size > 0) {
        const shown = [];
        for (const [name, words] of waiting) {
          const [region, tab] = [app.region(name), page.getByRole('tab', { name, exact: true })];
          const pane = await region
            .or(tab)
            .first()
            .evaluate((each) => each.closest('.pane').ariaLabel);
          if (shown.includes(pane)) continue;
          if (pane !== name) await tab.click();
          if (words) await expect(wordsIn(region)).toContainText(words);
          else await expect(region.locator('.scrolls > *').first()).toBeVisible();
          shown.push(name);
          waiting.delete(name);
        }
        expect(await violationsIn(shown.map(app.region).reduce((all, each) => all.or(each))), String(shown)).toEqual(
          [],
        );
      }
    }
    // A live region that was made anew would not have been announced.
    expect(await live.evaluate((region) => region.isConnected && region.textContent)).toMatch(/^1?2\. .+\..+/);
  });
}

test('the first screen and the menus pass axe, and the keyboard comes back from each', async ({ app, page }) => {
  await app.open();
  await page.evaluate(AXE);
  await expect(app.region('Dilemma tree')).toContainText('How a dilemma works');
  expect(await violationsIn(page.locator('html'))).toEqual([]);
  for (const name of [/^Algorithm/, /^Settings/, 'Examples', 'Help', 'Breakpoints', 'Choose the next split']) {
    const button = page.getByRole('button', { name });
    await page.keyboard.press('Shift');
    await button.press('Enter');
    await expect(page.getByRole('dialog')).toBeVisible();
    expect(await violationsIn(page.getByRole('dialog')), String(name)).toEqual([]);
    await page.keyboard.press('Escape');
    await expect(button).toBeFocused();
  }
  await page.keyboard.press('ArrowRight');
  await expect(app.region('Dilemma tree')).not.toContainText('How a dilemma works');

  const triplets = app.region('Triplets');
  const row = triplets.getByRole('button', { name: /^T1/ });
  await row.focus();
  await expect(row).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
  expect(await violationsIn(triplets), 'a row that is lit').toEqual([]);
  await app.region('Input').getByRole('textbox').fill('a &');
  await expect(app.result).toContainText('No result');
  expect(await violationsIn(triplets), 'a run that is out of date').toEqual([]);
});

test('a picture or a list is one tab stop, with keys for all that the mouse does', async ({ app, page }) => {
  await app.solve(...HANDBOOK);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const graph = app.region('Implication graph');
  const picture = graph.getByRole('group', { name: /^An implication graph/ });
  await expect(picture).toBeVisible();
  await graph.getByRole('button', { name: 'Maximise' }).press('Tab');
  await expect(picture).toBeFocused();
  await press('Tab');
  await expect(graph.getByRole('combobox', { name: 'Cut' })).toBeFocused();

  const conflict = graph.getByRole('button', { name: '⊥' });
  const before = await conflict.boundingBox();
  await press('Shift+Tab', 'd');
  await expect.poll(async () => (await conflict.boundingBox()).x).toBeCloseTo(before.x - 60, 0);
  await press('i', 'i', 'i');
  await expect.poll(async () => (await conflict.boundingBox()).width / before.width).toBeCloseTo(1.25 ** 3, 1);
  await expect(conflict).not.toBeInViewport();
  await press(...Array(9).fill('ArrowDown'));
  await expect(conflict).toBeFocused();
  await expect(conflict).toBeInViewport();
  await press('Enter');
  await app.expectStep(9);
  // The node that has the focus goes.
  await press('ArrowLeft');
  await expect(picture).toBeFocused();

  const clauses = app.region('Clauses');
  await expect(clauses.getByRole('button', { name: /^c2 x ?1 \(false\) ∨ ¬x ?3 \(true\)/ })).toBeVisible();
  await app.tab('Variables');
  await app.region('Variables').getByRole('button', { name: 'Maximise' }).press('Enter');
  await expect(graph).toBeHidden();
  await press('Tab', 'ArrowDown', 'Enter');
  await expect(page.getByRole('dialog').getByRole('button', { name: /^Why/ })).toBeFocused();
  await press('ArrowDown', 'ArrowDown');
  await expect(page.getByRole('button', { name: /^Break on/ })).toBeFocused();
  await press('Escape');
  await expect(app.region('Variables').getByRole('listitem').first().getByRole('button')).toBeFocused();
  await press('Escape');

  await page.getByRole('tab', { name: 'Implication graph' }).press('ArrowRight');
  await expect(app.region('Search tree')).toBeVisible();
  await app.expectStep(8);
});

test('tabs that do not fit say so, and the chosen one comes into view', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.solve(...HANDBOOK);
  await page.locator('.more-tabs.later').click();
  await expect(page.locator('.more-tabs.earlier')).toBeVisible();
  await app.button('Why?').click();
  await expect(page.getByRole('tab', { name: 'Argument' })).toBeInViewport({ ratio: 0.9 });
  await expect(page.locator('.more-tabs.later')).toBeHidden();
});
