import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../src/solvers/registry.ts';
import { valuesOf } from '../../src/solvers/settings.ts';

const PAGE = 'docs/algorithms.md';
const MARK = '<!-- The rest is made from the descriptors: npx vitest run tests/docs --update -->';

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const spelled = (settings) => Object.entries(settings).map(([key, value]) => `\`${key}=${[value].flat().join(',')}\``);

function sectionOf({ id, summary, settings, presets, exclusions }) {
  return [
    `## Settings of \`${id}\``,
    summary,
    table(
      ['setting', 'in `textbook`', 'takes', 'meaning'],
      settings.map((each) => [`\`${each.key}\``, each.initial, valuesOf(each), each.help]),
    ),
    table(
      ['preset', 'meaning', 'changes'],
      presets.map((each) => [`\`${each.id}\``, each.help, spelled(each.settings).join(' ')]),
    ),
    exclusions.map(({ when, reason }) => `- Not ${spelled(when).join(' with ')}: ${reason}`).join('\n'),
  ].filter(Boolean);
}

test('the manual lists the settings that the descriptors have', async () => {
  const [prose] = readFileSync(PAGE, 'utf8').split(MARK);
  await expect(`${prose}${[MARK, ...ALGORITHMS.flatMap(sectionOf)].join('\n\n')}\n`).toMatchFileSnapshot(
    `../../${PAGE}`,
  );
});
