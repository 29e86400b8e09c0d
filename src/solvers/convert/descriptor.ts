import { Convert } from '../../trace/conversion.ts';
import type { Descriptor, PseudocodeLine } from '../descriptor.ts';
import { ENCODING_SETTINGS } from '../encoding-settings.ts';
import { line, onlyIf } from '../search/options.ts';
import type { Settings } from '../solver.ts';

const DISTRIBUTION = [
  line(0, 'from the root down:', 'start'),
  line(1, 'cancel a double negation', Convert.doubleNegation),
  line(1, 'write →, ⇔, ⊕, ite with ∧, ∨', Convert.connective),
  line(1, 'push ¬ inwards by De Morgan', Convert.deMorgan),
  line(0, 'for each conjunct:'),
  line(1, 'multiply ∨ out, from below', Convert.product),
  line(1, 'if too many clauses: give up', 'unknown'),
  line(1, 'keep the useful clauses', Convert.harvest),
];

const gateLines = (byPolarity: boolean): PseudocodeLine[] => [
  line(0, 'name every connective', 'start'),
  line(0, 'assert the name of the root', Convert.root),
  line(0, 'for each gate n = a ∘ b:'),
  line(1, byPolarity ? 'add the needed half of n ⇔ a ∘ b' : 'add the clauses of n ⇔ a ∘ b', Convert.gate),
];

function pseudocode({ encoding, 'longest-clause': longest }: Settings): PseudocodeLine[] {
  return [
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
