import { holdsRelations, mergeSign } from '../../trace/domains.ts';
import type { PseudocodeLine } from '../descriptor.ts';
import type { Settings } from '../solver.ts';

type Lines = (PseudocodeLine | false)[];

const line = (indent: number, text: string, ...at: string[]): PseudocodeLine => ({ text, indent, at });

const DIVE = ['decide', 'resolve', 'minimize', 'learn', 'jump', 'restart', 'forget'];

function rounds({ search }: Settings): Lines {
  if (search === 'depth-first')
    return [line(0, 'R ← saturate(∞, R)', 'deepen', 'unknown'), line(0, 'return UNSAT', 'unsat')];
  const heads: Record<string, string> = {
    uniform: 'for k = 0, 1, 2, …:',
    nonuniform: 'loop, with new depths δ:',
    alternating: 'loop:',
  };
  return [
    { ...line(0, heads[search], 'deepen', 'unknown'), shows: search === 'alternating' ? undefined : 'depth' },
    line(1, `R ← saturate(${search === 'alternating' ? 1 : 'k'}, R)`),
    search === 'alternating' && line(1, 'R ← CDCL on R, for a while', ...DIVE),
    line(1, 'if 0 ≡ 1 in R: return UNSAT', 'unsat'),
  ];
}

export function pseudocode(settings: Settings): PseudocodeLine[] {
  const { domain, search, split, learn, repeat } = settings;
  const inner = repeat === 'true' ? 1 : 0;
  const [no, yes] = split === 'pairs' ? ['v≢w', 'v≡w'] : ['v≡0', 'v≡1'];
  const each = split === 'pairs' ? 'for each open pair v, w:' : 'for each open variable v:';
  const lines: Lines = [
    line(0, 'R ← the goal', 'start', 'goal'),
    domain === 'bdd' && line(0, 'R ← R + the clusters’ BDDs', 'clustering'),
    ...rounds(settings),
    { ...line(0, 'saturate(k, R):'), shows: search === 'uniform' ? 'call' : undefined },
    line(
      1,
      domain === 'bdd' ? 'R ← force and conjoin in R' : 'R ← simple rules on R',
      'rule',
      'propagate',
      'conflict',
      ...(holdsRelations(settings) ? ['infer'] : []),
    ),
    learn === 'true' && search !== 'alternating' && line(1, 'if 0 ≡ 1: learn a clause', 'learn'),
    line(1, 'if all is true: stop with SAT', 'sat'),
    line(1, 'if k = 0 or 0 ≡ 1: return R'),
    inner > 0 && line(1, 'repeat'),
    line(1 + inner, search === 'nonuniform' ? 'for each later v, δ(v) ≥ k:' : each),
    line(2 + inner, `R₀ ← saturate(k-1, R + ${no})`, 'first-branch'),
    line(2 + inner, `R₁ ← saturate(k-1, R + ${yes})`, 'second-branch'),
    line(2 + inner, `R  ← R₀ ${mergeSign(settings)} R₁`, 'merge'),
    inner > 0 && line(1, 'until R stops growing'),
    line(1, 'return R'),
  ];
  return lines.filter((entry) => entry !== false);
}
