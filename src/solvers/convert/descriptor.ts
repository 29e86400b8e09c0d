import { Convert } from '../../trace/conversion.ts';
import type { Descriptor, PseudocodeLine } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line, onlyIf } from '../search/options.ts';
import type { Settings } from '../solver.ts';

const DISTRIBUTION = [
  line(1, 'from the root down:'),
  line(2, 'cancel a double negation', Convert.doubleNegation),
  line(2, 'write all else with ∧, ∨, ¬', Convert.connective),
  line(2, 'push ¬ inwards by De Morgan', Convert.deMorgan),
  line(1, 'for each conjunct:'),
  line(2, 'multiply ∨ out, from below', Convert.product),
  line(2, 'if too many clauses: give up', 'unknown'),
  line(2, 'keep the useful clauses', Convert.harvest),
];

const gateLines = (byPolarity: boolean): PseudocodeLine[] => [
  line(1, 'name every connective'),
  line(1, 'assert the name of the root', Convert.root),
  line(1, 'for each name’s definition:'),
  line(2, byPolarity ? 'add the directions it needs' : 'add both directions', Convert.gate),
];

function pseudocode({ encoding, 'longest-clause': longest }: Settings): PseudocodeLine[] {
  return [
    line(0, 'unless it is in clauses already:', 'start'),
    ...(encoding === 'distribute' ? DISTRIBUTION : gateLines(encoding !== 'tseitin')),
    ...onlyIf(
      longest !== 'none',
      line(0, `for each clause longer than ${longest}:`),
      line(1, 'split it into a chain', Convert.split),
    ),
    line(0, 'return the clauses', Convert.done),
  ];
}

export const convert: Descriptor = {
  id: 'convert',
  title: 'Convert to CNF',
  summary: 'Turns a formula into clauses, step by step. It solves nothing.',
  family: 'search',
  pictures: 'convert',
  onlyConverts: true,
  settings: ENCODING_SETTINGS,
  presets: [
    { id: 'textbook', title: 'Tseitin', help: 'A fresh name for each connective, and its clauses.', settings: {} },
    {
      id: 'plaisted-greenbaum',
      title: 'Plaisted–Greenbaum',
      help: 'Only the direction of each definition that is needed.',
      settings: { encoding: 'plaisted-greenbaum' },
    },
    {
      id: 'distribute',
      title: 'Distribution',
      help: 'Negation normal form, multiplied out. No fresh names, but it can blow up.',
      settings: { encoding: 'distribute' },
    },
    {
      id: 'three-literals',
      title: 'Distribution, then splitting',
      help: 'No clause keeps more than three literals.',
      settings: { encoding: 'distribute', 'longest-clause': '3' },
    },
  ],
  exclusions: [],
  pseudocode,
  load: async () => (await import('./convert.ts')).createConverter,
};
