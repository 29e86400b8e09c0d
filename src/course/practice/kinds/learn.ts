import type { Piece } from '../../../explain/notation.ts';
import { counted, joined, listed, math, type Prose, say } from '../../../explain/text.ts';
import { type Literal, negate, positive, variableOf } from '../../../logic/literal.ts';
import { readClause } from '../answers/clauses.ts';
import { readVariables } from '../answers/facts.ts';
import { Unreadable } from '../answers/scanner.ts';
import { Conflict } from '../conflict.ts';
import { type Answer, type Exercise, type Grade, type Replay, right, wrong } from '../exercise.ts';
import { graphFigure } from '../graph-figure.ts';
import { plantedClauses, someOf } from '../invent-clauses.ts';
import { type Kind, outside } from '../kind.ts';
import { eventsOf } from '../replay.ts';
import type { Subject } from '../subject.ts';
import { type Assigned, type Clause, counterexample, type Trail } from '../units.ts';

const FORCED = [
  [0, 4],
  [1, 0, 5],
  [1, 1, 0, 7],
];
/** Of a longer trail, only what leads to the conflict is drawn. */
const MOST_NODES = 16;
const [UIP, CLAUSE, JUMP] = [0, 1, 2];

export const learn: Kind = {
  needs: 'It needs clauses on which CDCL meets a conflict after a decision.',
  invent: (random, level) => plantedClauses(random, { forced: FORCED[level - 1], endsInConflict: true, decoys: 0 }),
  async pose(source, random, level) {
    const subject = source.in('clauses');
    const { names } = subject.instance;
    const decisions =
      source.decisions ?? someOf(random, subject.variables).map((each) => names.key(positive(each) + random.below(2)));
    const trail = await firstConflict(replayOf(subject, decisions));
    if (!trail?.entries.at(-1)?.level) return undefined;
    const conflict = new Conflict(subject, trail);
    const { uips, resolved, learned, jump } = conflict;
    const misfit =
      outside(conflict.level, level + 1) +
      Number(source.decisions !== undefined && subject.constraints.some((clause) => clause.length > 3)) +
      outside(resolved.length, level === 1 ? 2 : 3, 5) +
      outside(learned.length, level === 1 ? 2 : 3, 4) +
      Number(level > 1 && uips.length < level) +
      Number(level === 3 && jump === conflict.level - 1) +
      outside(trail.entries.filter((entry) => !conflict.cone.has(entry.literal)).length, 0, level);
    return { misfit, build: () => exerciseOn(conflict) };
  },
};

const replayOf = ({ text, instance }: Subject, decisions: readonly string[]): Replay => ({
  input: text,
  method: { goal: instance.goal, algorithm: 'cdcl', choose: decisions.join() },
  opensAt: ({ kind }) => kind === 'learn',
});

/** The real solver's trail, since which conflict comes first depends on its order of propagation. */
async function firstConflict(replay: Replay): Promise<Trail | undefined> {
  const entries: Assigned[] = [];
  let level = 0;
  for (const event of await eventsOf(replay)) {
    if (event.kind === 'assume') entries.push({ literal: event.literal, level: ++level });
    if (event.kind === 'derive') entries.push({ literal: event.literal, level, reason: event.reason });
    if (event.kind === 'conflict') return { entries, conflict: event.reason };
  }
  return undefined;
}

function exerciseOn(conflict: Conflict): Exercise {
  const { subject, trail, uips, resolved, learned, jump } = conflict;
  const { notation } = subject;
  const falseClause = subject.name(trail.conflict as number);
  const rows = trail.entries.map(({ literal, level, reason }) => ({
    label: `@${level}`,
    text: notation.literal(literal),
    note: reason === undefined ? 'decision' : `forced by ${notation.name(reason).label}`,
  }));
  const variables = trail.entries.map(({ literal }) => variableOf(literal));
  const decisions = trail.entries.filter(({ reason }) => reason === undefined);
  const cone = { ...trail, entries: trail.entries.filter(({ literal }) => conflict.cone.has(literal)) };
  const isDrawn = trail.entries.length <= MOST_NODES;
  const levels = Array.from({ length: conflict.level + 1 }, (_, level) => ({
    face: String(level),
    types: String(level),
    replaces: true,
  }));
  return {
    question: {
      prompt: say`On level ${conflict.level}, ${falseClause} has become false. Find the first UIP, the clause that is learned there, and the level to jump back to.`,
      givens: [subject.givenConstraints(), { title: 'Trail', rows, isDrawn }],
      figures: [graphFigure(subject, isDrawn ? trail : cone, { showsLevels: true })],
      fields: [
        { label: 'First UIP', help: 'A node of the graph.', lines: 1, keys: subject.keys(['¬'], variables) },
        { label: 'Learned clause', help: 'Such as x | !y.', lines: 1, keys: subject.keys(['¬', ' ∨ '], variables) },
        { label: 'Jump level', help: 'The last level that stays.', lines: 1, keys: levels },
      ],
    },
    hints: [
      say`A UIP is a node of level ${conflict.level} that lies on every path from that level’s decision to ⊥. The first is the one nearest ⊥.`,
      say`Start from ${falseClause}, and resolve away its latest literal with that literal’s reason, until one literal of level ${conflict.level} is left. It takes ${counted(resolved.length, 'step')}.`,
      say`Resolve with ${listed(resolved.map(({ reason }) => subject.name(reason)))}. Then jump to the highest level among the clause’s other literals, or to 0 if it has none.`,
    ],
    solution: {
      answer: [subject.typed(uips[0]), subject.typedClause(learned), String(jump)],
      lines: [
        say`Start from the false clause ${falseClause}.`,
        ...resolved.map(
          ({ literal, reason, clause }) =>
            say`Resolving with ${subject.name(reason)} on ${subject.variable(variableOf(literal))} gives ${subject.clause(clause)}.`,
        ),
        say`One literal of level ${conflict.level} is left, so ${subject.literal(uips[0])} is the first UIP, and ${subject.clause(learned)} is learned.`,
        whyJump(conflict),
      ],
      figures: [
        graphFigure(subject, cone, { showsLevels: true, uips, conflictSide: resolved.map(({ literal }) => literal) }),
      ],
    },
    replay: replayOf(
      subject,
      decisions.map(({ literal }) => subject.instance.names.key(literal)),
    ),
    grade: (answer) => grade(conflict, answer),
  };
}

function whyJump({ subject, learned, jump, uips }: Conflict): Prose {
  const forces = say`where the clause forces ${subject.literal(negate(uips[0]))}`;
  if (learned.length === 1) return say`It has no other literal, so the jump is to level 0, ${forces}.`;
  return say`The highest level among its other literals is ${jump}, so the jump is to level ${jump}, ${forces}.`;
}

function readJump(text: string): number {
  const [, digits] = /^\s*(?:level|@)?\s*(\d{1,9})\.?\s*$/i.exec(text) ?? [];
  if (digits === undefined) throw new Unreadable('Write the jump level as a number.', JUMP);
  return Number(digits);
}

function grade(conflict: Conflict, answer: Answer): Grade {
  const { subject } = conflict;
  // A level may be copied along from the graph, as in ¬x@3.
  const nodes = readVariables(answer[UIP].replace(/@\s*\d+/, ''), subject, UIP);
  if (nodes.length !== 1) throw new Unreadable('Write one node as the first UIP.', UIP);
  const clause = readClause(answer[CLAUSE], subject, CLAUSE);
  const jump = readJump(answer[JUMP]);

  const uipFault = faultOfUip(conflict, positive(nodes[0]));
  if (uipFault) return wrong(uipFault, UIP);
  const clauseFault = faultOfClause(conflict, clause);
  if (clauseFault) return wrong(say`The UIP is right. ${clauseFault}`, CLAUSE);
  const jumpFault = faultOfJump(conflict, clause, jump);
  if (jumpFault) return wrong(say`The UIP and the clause are right. ${jumpFault}`, JUMP);
  return right(
    say`Back on level ${jump}, the clause forces ${subject.literal(negate(conflict.uips[0]))}: the negation of the UIP, which is the node ${subject.literal(conflict.uips[0])}.`,
  );
}

const pathText = ({ notation }: Subject, path: readonly Literal[]): Prose => [
  math(joined<Piece>([...path.map((literal) => notation.literal(literal)), ['⊥']], ' → ')),
];

/** A node is known by its variable, so the sign does not matter. */
function faultOfUip(conflict: Conflict, named: Literal): Prose | undefined {
  const { subject, uips, level } = conflict;
  const entry = conflict.entryOf(named);
  if (!entry) return say`${subject.literal(named)} has no value, so it is not in the graph.`;
  const node = subject.literal(entry.literal);
  if (entry.literal === uips[0]) return undefined;
  if (entry.level !== level)
    return say`${node} is on level ${entry.level}. A UIP lies on the level of the conflict, ${level}.`;
  const path = conflict.pathAvoiding([entry.literal], level);
  if (path) return say`${node} is no UIP: the path ${pathText(subject, path)} goes round it.`;
  return say`${node} is a UIP, but not the first. Every path also passes through a node that is nearer the conflict.`;
}

/** Literals of level 0 may stay or go, and so may those that the rest imply through the graph, as in minimisation. */
function faultOfClause(conflict: Conflict, clause: Clause): Prose | undefined {
  const { subject, learned, level, uips } = conflict;
  for (const literal of clause) {
    const entry = conflict.entryOf(literal);
    if (entry?.literal === negate(literal)) continue;
    return say`But ${subject.literal(literal)} ${entry ? 'is true' : 'has no value'} now, and every literal of a learned clause is false at the conflict.`;
  }
  const current = clause.filter((literal) => conflict.entryOf(literal)?.level === level);
  if (current.length > 1)
    return say`But ${listed(current.map(subject.literal))} are on level ${level}, and the clause has just one literal of that level.`;
  if (current[0] !== negate(uips[0]))
    return say`But the clause must hold its negation, ${subject.literal(negate(uips[0]))}.`;
  const path = conflict.pathAvoiding(clause.map(negate));
  if (path) {
    const values = counterexample(subject.constraints, clause);
    const example = values ? say` With ${subject.values(values)}, every given clause is true and yours is false.` : [];
    return say`But the clause misses a cause of the conflict: none of its variables lies on the path ${pathText(subject, path)}.${example}`;
  }
  const extra = clause.find((literal) => !learned.includes(literal) && conflict.entryOf(literal)?.level !== 0);
  if (extra === undefined) return undefined;
  return say`The clause does follow, but ${subject.literal(negate(extra))} has no edge into the part between the UIP and ⊥, so analysis never brings it in.`;
}

function faultOfJump(conflict: Conflict, clause: Clause, jump: number): Prose | undefined {
  const { subject, level } = conflict;
  if (jump === conflict.jump) return undefined;
  if (jump >= level) return say`But the conflict is on level ${level}, so the jump must go below that.`;
  if (jump > conflict.jump)
    return say`On level ${jump} the clause is unit, but it is so on a lower level too, and the jump goes as far as it can.`;
  const lost = clause.find((literal) => conflict.entryOf(literal)?.level === conflict.jump) as Literal;
  return say`But on level ${jump}, ${subject.literal(lost)} would lose its value too, so the clause would not be unit.`;
}
