import { vanDerWaerden } from '../../src/logic/generate/puzzles.ts';
import { pigeons } from '../support/generated.ts';
import { eventsOf, settingsOf, solve } from '../support/runs.ts';
import { expect, test } from './app.ts';

const XORS = '(x -a)(x a -y z)(x a y -z)(-x -b)(-x b y z)(-x b -y -z)(y b a)(-z -a -b)';

/** The first merge of two open branches that adds something. */
async function fruitfulMerge(input, settings) {
  const run = await solve(input, { settings: settingsOf(settings) });
  return eventsOf(run).findIndex(
    ({ kind, failed }, step) => kind === 'merge' && failed === 0 && run.recording.history.log.payload(step).length > 0,
  );
}

for (const [domain, input, region, shown] of [
  [
    'implications',
    '(x a)(-x b c)(-x b -c)(-a d e)(-b -d e)(-a -e c)(d c -e)(-d -c -e)',
    'Implication order',
    'dashed: by the values',
  ],
  ['affine', XORS, 'Xor equations', 'by x ≡ 1, z ≡ ¬y'],
  ['bdd', vanDerWaerden(9, 3), 'BDDs', '✓ kept'],
]) {
  test(`a merge under ${domain} shows both branches and their join`, async ({ app }) => {
    const step = await fruitfulMerge(input, `domain=${domain}`);
    await app.solve(input, `domain=${domain}&step=${step}`);
    await expect(app.region(region)).toContainText('in both');
    await expect(app.region(region)).toContainText(shown);
    await app.expectLegible(region);
    await app.goTo(step - 1);
    await expect(app.region(region)).not.toContainText('in both');
    await app.expectLegible(region);
    if (domain !== 'bdd') return;
    await app.tab('Clustering');
    await expect(app.region('Clustering')).toContainText('32 clauses of 96 literals become');
    await app.expectLegible('Clustering');
  });
}

test('the map shows what a join loses, and the stacks what it replays', async ({ app, page }) => {
  await app.solve('(a -b)(-a b)(b c d)(-b -c -d)(a -c -d)(-a c d)', 'domain=assignments&step=6');
  await app.tab('Abstraction');
  await expect(app.region('Abstraction')).toContainText('16 allowed, 8 too many');
  await app.expectLegible('Abstraction');
  await app.tab('Stacks');
  await expect(page.getByRole('group', { name: 'Side stack' })).toContainText('popped');
});

test('one click tries every domain, and a row opens its run', async ({ app, page }) => {
  await app.solve('a & b | !a & !b <-> (a <-> b)', 'goal=valid&step=6');
  await app.tab('Lattice');
  await app.expectLegible('Lattice');
  await app.tab('Domains');
  await app.button('Run in every domain').click();
  const row = (name) => page.getByRole('row', { name: new RegExp(`^${name} `) });
  await expect(row('bdd')).toContainText('Valid');
  await expect(row('equivalences').getByRole('cell').nth(1)).toHaveText('1');
  await app.button('implications').click();
  await expect(app.region('Domains')).toContainText('Valid');
  await expect(row('implications')).toHaveAttribute('aria-current', 'true');
  await expect(app.result).toContainText(
    `depth ${await row('implications').getByRole('cell').nth(1).innerText()} · proof checked`,
  );
});

test('nonuniform search shows its envelope, and fast its dives', async ({ app }) => {
  await app.solve(pigeons(5), 'preset=miplono&step=2000');
  await expect(app.region('Envelope')).toContainText('series');
  await app.expectLegible('Envelope');
  await app.expectLegible('Dilemma tree');
  await app.solve(pigeons(5), 'preset=fast&step=700');
  await expect(app.region('Dilemma tree')).toContainText('search with learning');
  await expect(app.result).toHaveText('Unsatisfiable · proof checked');
});
