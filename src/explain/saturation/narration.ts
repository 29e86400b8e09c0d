import { constraintCount } from '../../logic/encoding.ts';
import { isConstant, type Literal, negate, positive, TRUE, variableOf } from '../../logic/literal.ts';
import { type Fact, RULES } from '../../logic/rules.ts';
import { Because, BOTH_FAILED, FIRST_FAILED, Opening } from '../../trace/events.ts';
import { assumedAt, type EventOf } from '../../trace/read.ts';
import { LIMITS, Topic } from '../../trace/saturation-asides.ts';
import { highest } from '../highest.ts';
import { tidy } from '../notation.ts';
import { conclusionOf, questionOf } from '../question.ts';
import type { Scene } from '../scene.ts';
import { counted, formatCount, listed, math, type Narration, type Prose, say, stressed } from '../text.ts';
import { currentDilemma, type Dilemma, endsInContradiction } from './dilemma.ts';
import { narrateLesson } from './lessons.ts';
import { envelopeAt } from './rounds.ts';
import { glossOf, premiseOf } from './rule-text.ts';
import { statementsAt } from './statements.ts';

const MOST_FACTS_SPOKEN = 3;

export function narrateSaturation(scene: Scene): Narration {
  const { event } = scene;
  switch (event.kind) {
    case 'derive':
      return event.reason === Because.goal ? goal(scene, event.literal) : unit(scene, event.literal, event.reason);
    case 'equate':
    case 'clash':
      return simpleRule(scene, event);
    case 'conflict':
      return falseClause(scene, event.reason);
    case 'deepen':
      return deepen(scene, event.k);
    case 'assume':
      return branch(scene, event);
    case 'merge':
      return merge(scene, currentDilemma(scene) as Dilemma, event.failed);
    case 'learn':
      return narrateLesson(scene, event.literals);
    case 'finish':
      return finish(scene, event);
    default:
      return start(scene);
  }
}

function start({ instance, recording }: Scene): Narration {
  const count = constraintCount(instance.encoding);
  const question = questionOf(instance);
  if (instance.encoding.form !== 'clauses') {
    const pieces =
      count === 0
        ? 'It has no connective to name.'
        : `It is cut into ${counted(count, 'triplet')}. A triplet names one small piece.`;
    return { title: 'The question', prose: say`${question} ${pieces}` };
  }
  if (recording.settings.domain === 'bdd') {
    return { title: 'The question', prose: say`${question} First its ${counted(count, 'clause')} must become BDDs.` };
  }
  const clauses = instance.named ? `It is encoded as ${counted(count, 'clause')}, and the` : 'On clauses, the';
  return { title: 'The question', prose: say`${question} ${clauses} only simple rule is unit propagation.` };
}

function goal({ instance, notation }: Scene, literal: Literal): Narration {
  const fact = stressed(notation.fact([literal, TRUE]));
  return instance.goal === 'valid'
    ? {
        title: 'Suppose it is false',
        prose: say`Suppose the formula is false: ${fact}. If that leads to a contradiction, the formula is valid.`,
      }
    : { title: 'Suppose it is true', prose: say`We want the whole formula to be true, so we start from ${fact}.` };
}

function simpleRule(scene: Scene, { kind, fact, reason, rule }: EventOf<'equate' | 'clash'>): Narration {
  const { notation } = scene;
  const name = notation.name(reason);
  const premise = premiseOf(scene, rule, reason);
  const triplet = math(scene.constraintText(reason));
  const given =
    premise[0] === premise[1]
      ? say`Look at ${triplet}.`
      : say`In ${triplet} we know ${math(notation.factAsGiven(premise))}.`;
  // The rule speaks of the triplet's own literals, so a negated one is named before the fact is tidied.
  const asGiven = tidy(fact)[0] === fact[0] ? [] : say`${math(notation.factAsGiven(fact))}, that is, `;
  const step = say`${given} ${glossOf(RULES[rule])}, so ${asGiven}${stressed(notation.fact(fact))}.`;
  const hasValues = !fact.some(isConstant) && scene.valueOf(fact[0]) !== undefined;
  const values = hasValues
    ? spokenFacts(
        scene,
        [...new Set(fact.map((each) => each & ~1))].map((each) => [each, scene.partition.find(each)]),
      )
    : [];
  if (kind === 'equate') {
    return {
      title: `Rule ${RULES[rule].name} on ${name.label}`,
      prose: hasValues ? say`${step} Now ${values}.` : step,
    };
  }
  const known = hasValues ? values : [math(notation.fact([fact[0], negate(fact[1])]))];
  const clash = fact[0] === negate(fact[1]) ? say`That can never be` : say`But we already have ${known}`;
  return { title: `Contradiction in ${name.label}`, prose: say`${step} ${clash}: ${deadEnd(scene)}.` };
}

export const deadEnd = ({ state }: Scene): string =>
  state.level > 0 ? 'this case is impossible' : 'a contradiction with no case left open';

function unit(scene: Scene, literal: Literal, clause: number): Narration {
  const { notation } = scene;
  const name = notation.name(clause);
  const fact = stressed(notation.fact([literal, TRUE]));
  const why = scene.literalsOf(clause).every((other) => other === literal)
    ? say`Clause ${name} has just one literal, so ${fact}.`
    : say`In ${math(scene.constraintText(clause, 6))} every literal but ${math(notation.literal(literal))} is false, so ${fact}.`;
  return { title: `Unit rule on ${name.label}`, prose: say`${why}${classFollows(scene, literal)}` };
}

/** A value given to one member of a class reaches all, with no step of their own. */
function classFollows(scene: Scene, literal: Literal): Prose {
  const { partition } = scene;
  const others = partition.lastMoved().filter((variable) => variable !== variableOf(literal));
  const first = highest(others, MOST_FACTS_SPOKEN, (variable) => -variable).sort((a, b) => a - b);
  const facts = first.map((variable): Fact => [positive(variable), partition.find(positive(variable))]);
  return facts.length === 0 ? [] : say` Its class follows: ${spokenFacts(scene, facts, others.length)}.`;
}

const spokenFacts = ({ notation }: Scene, facts: readonly Fact[], total = facts.length): Prose =>
  listed(
    facts.map((fact) => math(notation.fact(fact))),
    total,
  );

function falseClause(scene: Scene, clause: number): Narration {
  if (clause === Because.goal) {
    const [is, wanted] = scene.instance.goal === 'valid' ? ['true', 'false'] : ['false', 'true'];
    return { title: 'Contradiction', prose: say`The formula is the constant ${is}, so nothing can make it ${wanted}.` };
  }
  const name = scene.notation.name(clause);
  const why =
    scene.literalsOf(clause).length === 0
      ? say`Clause ${name} is empty, and nothing makes an empty clause true`
      : say`Every literal of ${stressed(scene.constraintText(clause, 6))} is false`;
  return { title: `Contradiction in ${name.label}`, prose: say`${why}: ${deadEnd(scene)}.` };
}

function deepen({ recording, notation, history, step }: Scene, k: number): Narration {
  const { search, split, repeat } = recording.settings;
  const isFirst = history.deepenSteps.items[0] === step;
  const spent = 'The simple rules have nothing more to give.';
  if (search === 'depth-first') {
    return {
      title: 'Go depth first',
      prose: say`${spent} Now splits may nest without limit, so each branch goes on to a contradiction or a model, as in DPLL.`,
    };
  }
  if (search === 'alternating') {
    const lead = isFirst ? spent : 'The search has learned more clauses, so a branch may now see further.';
    return {
      title: 'A round of dilemmas',
      prose: say`${lead} We split on one variable at a time, for as long as that pays.`,
    };
  }
  const envelope = envelopeAt(recording, step);
  if (envelope) {
    const first = math(notation.literal(positive(envelope.variables[0])));
    const depths =
      k === 1 ? say`All have depth 1.` : say`It has depth ${k}, and each next one has one less, down to 1.`;
    return {
      title: `A round of depth ${formatCount(k)}`,
      prose: say`This round takes ${counted(envelope.count, 'variable')}, starting from ${first}, picked at random. ${depths}`,
    };
  }
  const title = `Go on to ${k}-saturation`;
  if (k === 1) {
    const what = split === 'pairs' ? 'a variable, or on whether two are equal' : 'a variable';
    return { title, prose: say`${spent} Now we may split on ${what}, one split at a time.` };
  }
  const stuck =
    repeat === 'true'
      ? say`A whole round of splits at depth ${k - 1} found nothing new.`
      : say`Each open variable has had its turn at depth ${k - 1}.`;
  return { title, prose: say`${stuck} Now splits may nest ${k} deep.` };
}

function branch(scene: Scene, { opening, chosen }: EventOf<'assume'>): Narration {
  const { notation } = scene;
  const [literal, partner] = assumedAt(scene.history.log, scene.step);
  const [variable, other] = [literal & ~1, partner].map((each) => math(notation.literal(each)));
  const follows = partner === TRUE ? classFollows(scene, literal) : [];
  const assumption = say`${stressed(notation.fact([literal, partner]))}.${follows}`;
  if (opening === Opening.firstBranch) {
    let split = chosen
      ? say`Split on ${variable}, which was chosen by hand.`
      : say`Split on ${variable}, which has no value yet.`;
    if (partner !== TRUE) split = say`Split on whether ${variable} and ${other} are equal.`;
    return { title: 'Split: the first case', prose: say`${split} First suppose ${assumption}` };
  }
  const first = math(notation.fact([negate(literal), partner]));
  const limit = scene.recording.settings.search === 'nonuniform' ? ' in this round' : '';
  const after = endsInContradiction(scene, scene.step - 1)
    ? say`The case ${first} is impossible.`
    : say`The case ${first} has no more to give${limit}, so we set its facts aside.`;
  return { title: 'Split: the second case', prose: say`${after} Now suppose ${assumption}` };
}

function merge(scene: Scene, { split, branches }: Dilemma, failed: number): Narration {
  const { notation, state, history } = scene;
  const [variable, other] = split.map((each) => math(notation.literal(each)));
  const isPair = split[1] !== TRUE;
  const whether = isPair ? say`Whether ${variable} and ${other} are equal or not` : say`Whether ${variable} is 0 or 1`;
  const { texts, total } = statementsAt(scene.recording, scene.step, MOST_FACTS_SPOKEN);
  const facts = listed(texts.map(stressed), total);
  const outer = state.level > 0 && math(notation.fact(assumedAt(history.log, state.openingOf(state.level))));
  const where = outer ? say`within the case ${outer}` : say`with no assumption`;
  if (failed === BOTH_FAILED) {
    const so = outer ? say`So the case ${outer} is impossible.` : say`So what we started from is impossible.`;
    return { title: 'Both cases fail', prose: say`${whether}, we reach a contradiction. ${so}` };
  }
  if (failed !== 0) {
    const lost = math(notation.fact(branches[failed === FIRST_FAILED ? 0 : 1].assumption));
    return {
      title: 'Keep the other case',
      prose: say`Since ${lost} is impossible, all that the other case found holds ${where}: ${facts}.`,
    };
  }
  const title = 'Merge the branches';
  if (total === 0) {
    const cases = isPair ? [] : say` of ${variable}`;
    return { title, prose: say`The two cases${cases} agree on nothing new, so all that they found is dropped.` };
  }
  return {
    title,
    prose: say`${whether}, we get ${facts}, so that holds ${where}. What only one branch found is dropped.`,
  };
}

function finish({ instance, state, history, step, recording }: Scene, { verdict }: EventOf<'finish'>): Narration {
  const { title, sentence } = conclusionOf(instance, verdict);
  const method =
    recording.settings.search === 'uniform' || state.tally.k === 0 ? `${state.tally.k}-saturation` : 'The search';
  if (verdict === 'UNSAT') return { title, prose: say`${method} has reached a contradiction. ${sentence}` };
  const outgrown = history.asideAt(Topic.outgrown, step);
  if (outgrown)
    return { title, prose: say`We stop here with no answer, because ${Object.values(LIMITS)[outgrown.words[1]]}.` };
  if (verdict === 'UNKNOWN') {
    return {
      title,
      prose: say`${method} found neither a contradiction nor a model, and the limit on depth allows no more.`,
    };
  }
  const every = instance.encoding.form === 'clauses' ? 'clause' : 'triplet';
  const where = state.level > 0 ? 'In this branch every' : 'Every';
  return { title, prose: say`${where} ${every} is true, whatever values the open classes take. ${sentence}` };
}
