import { type Picker, PSEUDOCODE, RULE_CARD, STEPS } from '../../workbench/picks.ts';
import { CLAUSE_COUNT, RESOLVENTS } from '../rewriting/tabs.ts';

export const picks: Picker = () => ({
  picture: [RESOLVENTS],
  state: [CLAUSE_COUNT],
  why: [RULE_CARD],
  reference: [PSEUDOCODE, STEPS],
});
