import { type FormulaNode, SYMBOLS } from '../../../explain/formula-tree.ts';
import { counted, listed, type MathText, math, type Prose, plainMath, say } from '../../../explain/text.ts';
import type { NamedFormula } from '../../../logic/encode/encode.ts';
import { evaluateNodes } from '../../../logic/evaluate.ts';
import { type Connective, operandsOf, rootOf } from '../../../logic/formula.ts';
import { type Literal, negate, positive, TRUE, variableOf } from '../../../logic/literal.ts';
import { allValues, readFormulas, variablesIn, type Written } from '../answers/formulas.ts';
import { type Exercise, type Grade, right, wrong } from '../exercise.ts';
import { type Operator, randomFormula } from '../invent-formulas.ts';
import { type Kind, outside } from '../kind.ts';
import { Unsuitable } from '../source.ts';
import type { Subject } from '../subject.ts';
import type { Values } from '../units.ts';

const SHAPES: Readonly<Record<number, [connectives: number, variables: number, readonly Operator[]]>> = {
  1: [3, 3, ['&', '|']],
  2: [5, 4, ['&', '|', '->', '<->', 'xor']],
  3: [6, 4, ['&', '|', '->']],
};
const MOST_TRIPLETS = 14;

export const triplets: Kind = {
  needs: 'It needs a formula with a binary connective, and without if-then-else.',
  invent: (random, level) => ({ text: randomFormula(random, ...SHAPES[level]) }),
  pose(source, _random, level) {
    const plain = source.in('and-iff');
    const kinds = new Set((plain.instance.named as NamedFormula).formula.kinds);
    const count = plain.constraints.length;
    if (count === 0 || kinds.has('ite')) return undefined;
    if (count > MOST_TRIPLETS)
      throw new Unsuitable(`It has ${count} triplets, and this exercise takes at most ${MOST_TRIPLETS}.`);
    // As implications, ⇔ and ⊕ need names that stand for no node of the tree.
    const subject = level === 3 && !kinds.has('iff') && !kinds.has('xor') ? source.in('implication') : plain;
    return { misfit: outside(kinds.size, level === 1 ? 4 : 5, 7), build: () => exerciseOn(subject) };
  },
};

const namingOf = ({ instance }: Subject): NamedFormula => instance.named as NamedFormula;
const nameOf = ({ instance }: Subject, triplet: number): Literal => positive(instance.names.inputCount + 1 + triplet);

function exerciseOn(subject: Subject): Exercise {
  const { notation, encoding } = subject;
  const all = [...subject.constraints.keys()];
  const isImplication = encoding.form === 'implication';
  const forms = isImplication ? say`${math(['x ↔ (y → z)'])}` : say`${math(['p = q ∧ r'])} or ${math(['p = q ⇔ r'])}`;
  const figures = [{ kind: 'formula', root: treeOf(subject, rootOf(namingOf(subject).formula)) } as const];
  const names = all.map((triplet) => ({
    label: '',
    text: [
      notation.piece(nameOf(subject, triplet)),
      '  names  ',
      ...subject.formulaText(namingOf(subject).freshNodes[triplet]),
    ],
  }));
  const laws = isImplication
    ? ['y ∨ z is ¬y → z', 'y ∧ z is ¬(y → ¬z)']
    : ['q ∨ r is ¬(¬q ∧ ¬r)', 'q → r is ¬(q ∧ ¬r)', 'q ⊕ r is ¬(q ⇔ r)'];
  return {
    question: {
      prompt: say`Each binary connective has a name. Write the triplet that defines each name, as ${forms}. Any of the three places may be negated.`,
      givens: [
        { title: 'Formula', rows: [{ label: '', text: subject.formulaText() }] },
        { title: 'Names', rows: names, isDrawn: true },
      ],
      figures,
      fields: [
        {
          label: 'Triplets',
          help: `One a line, in any order, such as ${isImplication ? 'x = !y -> z' : '!p = q & !r'}.`,
          lines: Math.min(Math.max(all.length, 3), 7),
          keys: subject.keys(['¬', ' = ', ...(isImplication ? [' → '] : [' ∧ ', ' ⇔ ']), '\n']),
        },
      ],
    },
    hints: [
      say`Take one connective at a time. Each of its operands is a variable or another name, with a ¬ in front where the tree has one.`,
      say`Rewrite the other connectives: ${listed(laws.map((law) => math([law])))}. A ¬ round the whole right side moves to the name on the left.`,
      say`Before rewriting, the definitions are ${listed(
        all.slice(0, -1).map((triplet) => math(definitionOf(subject, triplet))),
        all.length,
      )}.`,
    ].slice(0, all.length > 1 ? 3 : 2),
    solution: {
      answer: [all.map((triplet) => typedTriplet(subject, triplet)).join('\n')],
      lines: all.map((triplet) => solutionLine(subject, triplet)),
      figures,
    },
    replay: { input: subject.text, method: { goal: subject.instance.goal, settings: { form: encoding.form } } },
    grade: ([text]) => grade(subject, readFormulas(text, subject), forms),
  };
}

function treeOf(subject: Subject, id: number): FormulaNode {
  const { formula, nodeLiterals } = namingOf(subject);
  const kind = formula.kinds[id];
  const piece = subject.notation.piece(nodeLiterals[id]);
  const node = { id, now: false, folded: false };
  if (kind === 'atom' || (kind === 'not' && formula.kinds[formula.first[id]] === 'atom'))
    return { ...node, isLeaf: true, label: piece, children: [] };
  const children = operandsOf(formula, id).map((operand) => treeOf(subject, operand));
  return { ...node, isLeaf: false, label: SYMBOLS[kind], name: kind === 'not' ? undefined : piece, children };
}

/** The name with its own connective, before that is rewritten. */
function definitionOf(subject: Subject, triplet: number): MathText {
  const { formula, freshNodes, nodeLiterals } = namingOf(subject);
  const node = freshNodes[triplet];
  const [name, a, b] = [node, ...operandsOf(formula, node)].map((each) => subject.notation.piece(nodeLiterals[each]));
  return [name, ' = ', a, ` ${SYMBOLS[formula.kinds[node] as Connective]} `, b];
}

function solutionLine(subject: Subject, triplet: number): Prose {
  const [definition, text] = [definitionOf(subject, triplet), subject.constraintText(triplet)];
  if (plainMath(definition) === plainMath(text)) return say`${math(text)} is a triplet as it stands.`;
  return say`${math(definition)} becomes ${math(text)}.`;
}

function typedTriplet(subject: Subject, triplet: number): string {
  const [p, q, r] = subject.constraints[triplet].map(subject.typed);
  return `${p} = ${q} ${SYMBOLS[subject.encoding.triplets.kinds[triplet]]} ${r}`;
}

function tripletHolds(subject: Subject, triplet: number, values: Values): boolean {
  const [p, q, r] = subject.constraints[triplet].map((literal) => values.has(literal));
  return p === { and: q && r, iff: q === r, implies: !q || r }[subject.encoding.triplets.kinds[triplet]];
}

/** The triplet that has the same truth table as this line, or -1. */
function tripletMeant(subject: Subject, { holds, places }: Written): number {
  return subject.constraints.findIndex(
    (literals, triplet) =>
      places.some((place) => variableOf(place) === variableOf(literals[0])) &&
      [...allValues(variablesIn([...places, ...literals]))].every(
        (values) => holds(values) === tripletHolds(subject, triplet, values),
      ),
  );
}

/** Values of the input's variables, with each name at the value of its subformula, under which the line is false. */
function refutation(subject: Subject, { holds }: Written): Values | undefined {
  const { formula, freshNodes } = namingOf(subject);
  const inputs = subject.variables.slice(0, subject.instance.names.inputCount);
  for (const values of allValues(inputs)) {
    const nodes = evaluateNodes(
      formula,
      Uint8Array.from([TRUE, ...inputs.map(positive)], (each) => +values.has(each)),
    );
    freshNodes.forEach((node, triplet) => {
      values.add(nodes[node] ? nameOf(subject, triplet) : negate(nameOf(subject, triplet)));
    });
    if (!holds(values)) return values;
  }
  return undefined;
}

function isTriplet({ encoding }: Subject, { places, operators }: Written): boolean {
  const allowed = encoding.form === 'implication' ? ['implies', 'implied'] : ['and', 'iff'];
  const others = operators.toSpliced(operators.indexOf('iff'), Number(operators.includes('iff')));
  return places.length <= 3 && others.every((operator) => allowed.includes(operator));
}

function faultOf(subject: Subject, line: Written, forms: Prose): Prose {
  const { inputCount } = subject.instance.names;
  const values = refutation(subject, line);
  if (values) {
    const names = variablesIn(line.places).filter((variable) => variable > inputCount);
    const inputs = subject.values(values, subject.variables.slice(0, inputCount));
    const gives = names.length > 0 ? say` the tree gives ${subject.values(values, names)}, and` : [];
    return say`does not hold: with ${inputs},${gives} what you wrote is false`;
  }
  if (!isTriplet(subject, line)) return say`is true, but not of the form ${forms}, with one literal in each place`;
  return say`is true here, but it does not define a name by that name’s own two operands`;
}

function grade(subject: Subject, lines: readonly Written[], forms: Prose): Grade {
  const missing = new Set(subject.constraints.keys());
  for (const [i, line] of lines.entries()) {
    const triplet = isTriplet(subject, line) ? tripletMeant(subject, line) : -1;
    if (triplet < 0) return wrong(say`Your triplet ${i + 1} ${faultOf(subject, line, forms)}.`);
    missing.delete(triplet);
  }
  if (missing.size === 0)
    return right(say`Each name is defined, in ${counted(subject.constraints.length, 'triplet')}.`);
  return wrong(
    say`What you wrote is right, but nothing defines ${listed([...missing].map((each) => subject.literal(nameOf(subject, each))))}.`,
  );
}
