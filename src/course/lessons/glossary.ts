export const GLOSSARY: Readonly<Record<string, string>> = {
  '0-saturation': 'Applying the simple rules until none gives anything new, with no split.',
  '1-saturation':
    'Splitting on each open variable in turn, with 0-saturation in both branches, until a whole round finds nothing.',
  '2-saturation': 'Like 1-saturation, but each branch is itself 1-saturated, so splits nest two deep.',
  'abstract domain':
    'A restricted language for describing sets of assignments. A description may cover too many assignments, but never too few.',
  abstraction: 'The map α from a set of assignments to the most exact description of it that a domain has.',
  activity: 'A variable’s score under VSIDS. It rises when the variable takes part in a conflict, and fades with time.',
  'affine relation': 'An equation of exclusive ors, such as p ⊕ q ⊕ r = 1.',
  assignment: 'A value, true or false, for each variable. A partial assignment leaves some variables open.',
  backjumping: 'Going back over several decisions at once, because the conflict did not depend on them.',
  backtracking: 'Taking back the latest decision that still has an untried value, and trying that value.',
  BDD: 'Binary decision diagram: a graph that tests variables in a fixed order, with equal parts shared. It can stand for any Boolean function.',
  'break count': 'How many true clauses would turn false if a variable were flipped.',
  CDCL: 'Conflict-driven clause learning: search that derives a new clause from every conflict, and jumps back to where that clause is unit.',
  clause: 'A disjunction of literals. It is true as soon as one of them is.',
  CNF: 'Conjunctive normal form: a conjunction of clauses.',
  complete: 'Sure to give an answer in the end, whether the problem is satisfiable or not.',
  concretisation: 'The map γ from a description to the set of all assignments that fit it.',
  conflict: 'A clause whose literals are all false, or two facts that contradict each other.',
  cut: 'A line through the implication graph with the decisions on one side and the conflict on the other.',
  decision: 'A value that the solver chooses freely, and may have to take back.',
  'decision level': 'The number of decisions in force. A forced literal belongs to the level at which it was forced.',
  'dilemma rule': 'Assume a variable false, then true, work out both cases, and keep what they have in common.',
  DLIS: 'Dynamic largest individual sum: decide the literal that occurs in the most clauses not yet satisfied.',
  DPLL: 'The search of Davis, Putnam, Logemann and Loveland: simplify by rules, split on a variable, and backtrack on a conflict.',
  'empty clause': 'The clause with no literal, written ⊥. Nothing makes it true.',
  equisatisfiable: 'Either both formulas have a model or neither has. Their models need not be the same.',
  'equivalence class': 'A set of literals known to have the same value. The constants 1 and 0 can be members too.',
  equivalent: 'True under exactly the same assignments.',
  'failed literal': 'A literal from which unit propagation alone reaches a conflict. Its negation must be true.',
  'first UIP': 'The unique implication point nearest to the conflict.',
  fixpoint: 'A state that applying the rules again does not change.',
  hardness:
    'The least k at which k-saturation refutes a formula. It belongs to the formula and the rules, not to the order of work.',
  'heavy tail':
    'A distribution of running times in which very long runs are rare, but far less rare than a bell curve would make them.',
  heuristic: 'A rule of thumb for a free choice. It affects the running time, and never the answer.',
  'implication graph':
    'A node for each true literal, with arrows to a forced literal from the literals that made its clause unit.',
  join: 'The most exact description that covers both of two descriptions, written ⊔. It is what a merge computes.',
  lattice: 'A set ordered so that any two members have a meet below them and a join above them.',
  'learned clause':
    'A clause that the solver derived from a conflict. It follows from the input, so adding it loses no model.',
  literal: 'A variable or its negation.',
  'local search': 'Starting from a full assignment, and changing one variable at a time until no clause is false.',
  lookahead:
    'Trying out each candidate for a decision, and measuring what propagation makes of it, before choosing one.',
  'Luby sequence': '1, 1, 2, 1, 1, 2, 4, …: all that came before is repeated, and then the next power of two follows.',
  meet: 'The description of what fits both of two descriptions, written ⊓. It is what an assumption computes.',
  merge: 'The last step of a dilemma: the facts that hold in both branches are kept, and the rest are dropped.',
  model: 'An assignment that makes the formula true.',
  MOMS: 'Maximum occurrences in clauses of minimum size: decide a variable that is frequent in the shortest open clauses.',
  NNF: 'Negation normal form: only ∧ and ∨, with negations on variables alone.',
  'phase saving': 'Giving a decision variable the value that it last had.',
  probe: 'A trial assignment with propagation, which is taken back afterwards.',
  pruning: 'Giving up a partial assignment once a test shows that no model extends it.',
  'pure literal': 'A literal whose negation is in no clause that is still open. Making it true can do no harm.',
  reason: 'The clause that was unit when it forced a literal.',
  refinement:
    'A step from a description of a program to a more definite or faster one that still meets the specification.',
  refutation: 'A derivation of a contradiction, which proves that there is no model.',
  resolution: 'From C ∨ x and D ∨ ¬x, conclude C ∨ D.',
  resolvent: 'The clause that resolution gives.',
  restart: 'Taking back all decisions, while keeping the learned clauses and the scores.',
  satisfiable: 'Having at least one model.',
  'simple rule': 'A rule that draws a new equivalence from one triplet and what is known of its three literals.',
  tautology: 'A formula that is always true. A clause is one when it holds a literal and its negation.',
  trail: 'The literals that are true now, in the order in which they were assigned.',
  triplet: 'An equation that gives a name to one connective applied to two literals, such as p = q ∧ r.',
  'Tseitin encoding': 'CNF made by giving each connective a fresh variable, and a few clauses that define it.',
  UIP: 'Unique implication point: a node that lies on every path from the latest decision to the conflict.',
  'unit clause': 'A clause with no true literal and exactly one open literal. That literal must be true.',
  'unit propagation':
    'Making the last open literal of each unit clause true, until there is none or a clause is false.',
  unsatisfiable: 'Having no model.',
  valid: 'True under every assignment. A formula is valid exactly when its negation is unsatisfiable.',
  VSIDS: 'Variable state independent decaying sum: decide the variable that has been most active in recent conflicts.',
  'watched literal':
    'One of the two literals through which a clause is found. The clause is looked at only when one of them turns false.',
};

/** The entry for a term as a sentence has it: perhaps capitalised, perhaps in the plural. */
export function entryFor(term: string): string | undefined {
  const forms = [term, term.replace(/s$/, ''), term.replace(/es$/, ''), term.replace(/ies$/, 'y')];
  return Object.keys(GLOSSARY).find((entry) => forms.some((form) => form.toLowerCase() === entry.toLowerCase()));
}
