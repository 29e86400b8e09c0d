import { isConstant, type Literal, negate } from '../../logic/literal.ts';
import { Because, Opening, Visit } from '../../trace/events.ts';
import { TOO_MUCH_LEARNED } from '../../trace/learning-limit.ts';
import { Kind } from '../../trace/log.ts';
import { type EventOf, openingAt } from '../../trace/read.ts';
import { conclusionOf, openingOf } from '../question.ts';
import { ledgerOf } from '../rewriting/ledger.ts';
import type { Scene } from '../scene.ts';
import { counted, listed, math, type Narration, type Phrase, type Prose, say, stressed } from '../text.ts';
import { conflictClause, currentFrontier, jumpLevel } from './conflict.ts';
import { learnsClauses } from './learning.ts';
import { clauseAgainst } from './resolution-chain.ts';
import { whyDecided } from './scores.ts';
import { falseForm, newWatch } from './watches.ts';

const MOST_LITERALS_SPOKEN = 4;

const spoken = ({ notation }: Scene, literal: Literal): Phrase => math(notation.literal(literal));
const clauseText = (scene: Scene, clause: number): Phrase => math(scene.constraintText(clause, MOST_LITERALS_SPOKEN));
const learns = ({ recording }: Scene): boolean => learnsClauses(recording.settings);

export function narrateSearch(scene: Scene): Narration {
  const { event } = scene;
  switch (event.kind) {
    case 'assume':
      return assume(scene, event);
    case 'derive':
      return derive(scene, event);
    case 'visit':
      return visit(scene, event);
    case 'conflict':
      return conflict(scene, event.reason);
    case 'resolve':
    case 'minimize':
      return analyse(scene, event);
    case 'learn':
      return learn(scene, event);
    case 'blame':
      return blame(scene, event.assumptions);
    case 'jump':
      return jump(scene, event.level);
    case 'restart':
      return restart(scene, event);
    case 'forget':
      return forget(scene, event.clauses);
    case 'finish':
      return finish(scene, event);
    default:
      return openingOf(scene.instance, scene.recording.settings.encoding);
  }
}

function assume(scene: Scene, { literal, opening }: EventOf<'assume'>): Narration {
  const { level } = scene.state;
  const assumed = stressed(scene.notation.literal(literal));
  if (opening === Opening.flip) {
    return {
      title: 'Try the other value',
      prose: say`With ${spoken(scene, negate(literal))} there was no model, so level ${level} now tries ${assumed}.`,
    };
  }
  if (opening === Opening.probe) {
    return {
      title: 'Probe a literal',
      prose: say`Suppose ${assumed} for a moment, only to see what propagation makes of it.`,
    };
  }
  return {
    title: 'Decide',
    prose: say`Level ${level} opens with the decision ${assumed}. ${whyDecided(scene, scene.step)}`,
  };
}

function derive(scene: Scene, { literal, reason }: EventOf<'derive'>): Narration {
  const forced = stressed(scene.notation.literal(literal));
  const opposite = spoken(scene, negate(literal));
  if (reason === Because.pure) {
    return {
      title: 'Pure literal',
      prose: say`No clause that is still open holds ${opposite}, so making ${forced} true can do no harm.`,
    };
  }
  if (reason === Because.failedProbe) {
    return {
      title: 'Failed literal',
      prose: say`Supposing ${opposite} led straight to a conflict, so ${forced} must be true.`,
    };
  }
  const name = scene.notation.name(reason);
  const title = `Propagate by ${name.label}`;
  const given = ledgerOf(scene.recording)?.numberedAt(scene.step) ?? scene.history.inputConstraints;
  const kind = reason < given ? 'Clause' : 'The learned clause';
  if (scene.literalsOf(reason).every((other) => other === literal)) {
    return { title, prose: say`${kind} ${name} has just one literal, so ${forced} must be true.` };
  }
  return {
    title,
    prose: say`${kind} ${name}, ${clauseText(scene, reason)}, has only ${spoken(scene, literal)} left, so ${forced} must be true.`,
  };
}

function visit(scene: Scene, event: EventOf<'visit'>): Narration {
  const { literal, reason, outcome, first, second } = event;
  const name = scene.notation.name(reason);
  const title = `Visit ${name.label}`;
  const state = { [Visit.satisfied]: 'It is satisfied', [Visit.unit]: 'It is unit', [Visit.falsified]: 'It is false' }[
    outcome
  ];
  if (scene.recording.settings.propagation !== 'watched') {
    const cause = isConstant(literal)
      ? say`The scan reaches ${name}`
      : say`${spoken(scene, literal & ~1)} has a value now, and ${name} holds it`;
    const isOpen = (each: Literal): boolean => scene.valueOf(each) === undefined;
    const lags = new Set(scene.literalsOf(reason).filter(isOpen)).size < first;
    const verdict = state ?? (lags ? 'Later values on the trail are not counted yet' : 'Nothing follows yet');
    return { title, prose: say`${cause}. It counts ${counted(first, 'open literal')} and ${second} true. ${verdict}.` };
  }
  const cause = say`${name} watches ${spoken(scene, falseForm(scene, literal))}, which is now false.`;
  const moved = newWatch(scene, scene.step, event);
  if (moved !== undefined)
    return { title, prose: say`${cause} The watch moves to ${stressed(scene.notation.literal(moved))}, which is not.` };
  if (outcome === Visit.satisfied)
    return { title, prose: say`${cause} But it has a true literal, so the watch can stay.` };
  const other =
    outcome === Visit.falsified ? 'and its other watch is false too' : 'so its other watch is all that is left';
  return { title, prose: say`${cause} There is no literal to move to, ${other}.` };
}

function conflict(scene: Scene, clause: number): Narration {
  const name = scene.notation.name(clause);
  const title = `Conflict in ${name.label}`;
  if (scene.literalsOf(clause).length === 0)
    return { title, prose: say`Clause ${name} is empty, and nothing makes an empty clause true.` };
  const { level } = scene.state;
  let next = learns(scene) ? 'We look for the cause in the implication graph.' : 'No model lies this way.';
  if (level === 0) next = 'No decision is to blame, since none is open.';
  else if (openingAt(scene.history.log, scene.state.openingOf(level)) === Opening.probe) next = 'So the probe fails.';
  return { title, prose: say`Every literal of ${name}, ${clauseText(scene, clause)}, is false. ${next}` };
}

function analyse(scene: Scene, { kind, literal, reason }: EventOf<'resolve' | 'minimize'>): Narration {
  const name = scene.notation.name(reason);
  if (kind === 'minimize') {
    return {
      title: 'Minimise the clause',
      prose: say`${spoken(scene, literal)} was forced by ${name}, and all its causes lead back to other literals of our clause or to level 0. So ${stressed(scene.notation.literal(negate(literal)))} adds nothing, and goes.`,
    };
  }
  const frontier = currentFrontier(scene, conflictClause(scene) as number);
  const { level } = scene.state;
  const onTop = frontier.filter((each) => scene.trail.levelOf(each) === level).length;
  const result = stressed(clauseAgainst(scene, frontier, MOST_LITERALS_SPOKEN));
  return {
    title: `Resolve with ${name.label}`,
    prose: say`${spoken(scene, literal)} was forced by ${name}. Resolving on it gives ${result}, with ${counted(onTop, 'literal')} from level ${level}.`,
  };
}

function learn(scene: Scene, { literals, glue }: EventOf<'learn'>): Narration {
  const name = scene.notation.name(scene.history.learnedBy(scene.step));
  const clause = stressed(scene.notation.clause(literals, MOST_LITERALS_SPOKEN));
  if (glue === 0)
    return {
      title: 'Shorten a clause',
      prose: say`The probes show that fewer literals will do. ${name} is ${clause}.`,
    };
  const { cut } = scene.recording.settings;
  const uip = spoken(scene, negate(literals[0]));
  const how =
    {
      decisions: say`Cutting just after the decisions that led to the conflict gives`,
      'last-uip': say`Cutting just after the last UIP, the decision ${uip} itself, gives`,
    }[cut] ?? say`Every path from the last decision to the conflict passes through ${uip}. Cutting just after it gives`;
  const minimised = scene.history.log.kind(scene.step - 1) === Kind.minimize ? ', once minimised,' : '';
  return {
    title: `Learn clause ${name.label}`,
    prose: say`${how}${minimised} ${clause}, which is unit at level ${jumpLevel(scene, literals)}.`,
  };
}

function blame(scene: Scene, assumptions: Int32Array): Narration {
  const title = 'Find what is to blame';
  if (assumptions.length === 0) return { title, prose: say`The failure rests on no decision at all.` };
  const names = Array.from(assumptions.subarray(0, MOST_LITERALS_SPOKEN), (each) =>
    stressed(scene.notation.literal(each)),
  );
  const subject =
    scene.history.log.kind(scene.step - 1) === Kind.blame
      ? 'Both values of that variable failed. Together, the two failures rest'
      : 'The conflict rests';
  return {
    title,
    prose: say`${subject} only on ${listed(names, assumptions.length)}. No other decision plays a part.`,
  };
}

function jump(scene: Scene, level: number): Narration {
  const { history } = scene;
  const before = history.stateAt(scene.step - 1);
  const undone = counted(before.trail.length - scene.state.trail.length, 'value');
  const lowest = before.level > level ? before.openingOf(level + 1) : undefined;
  if (lowest === undefined || openingAt(history.log, lowest) === Opening.probe) {
    return {
      title: 'Undo the probe',
      prose: say`The probe ${before.tally.conflictStep > 0 ? 'failed' : 'met no conflict'}. We take back its ${undone}.`,
    };
  }
  if (!learns(scene)) {
    const skips = scene.recording.settings.backjump === 'true' ? 'is to blame and ' : '';
    const decision = stressed(scene.notation.literal(history.log.subject(lowest)));
    return {
      title: 'Go back',
      prose: say`The latest decision that ${skips}has another value to try is ${decision}. We take back ${undone}, from there on.`,
    };
  }
  const passed = before.level - level - 1;
  const over = passed > 0 ? `, passing over ${counted(passed, 'level')} that the clause does not mention` : '';
  return {
    title: `Jump back to level ${level}`,
    prose: say`We take back ${undone}${over}. Here the learned clause ${scene.notation.name(history.learnedBy(scene.step))} is unit.`,
  };
}

function restart(scene: Scene, { level, next }: EventOf<'restart'>): Narration {
  const back =
    level === 0
      ? say`We take back every decision`
      : say`We go back to level ${level}, since the decisions up to there would be made again`;
  const kept = learns(scene) ? ', but keep what was learned' : '';
  const then = next > 0 ? ` The next comes at the first chance after ${counted(next, 'more conflict')}.` : '';
  return { title: `Restart ${scene.state.tally.restarts}`, prose: say`${back}${kept}.${then}` };
}

function forget({ notation }: Scene, clauses: Int32Array): Narration {
  const names: Prose = listed(
    Array.from(clauses.subarray(0, 3), (clause) => notation.name(clause)),
    clauses.length,
  );
  return {
    title: 'Forget clauses',
    prose: say`Every clause kept slows propagation down, so the least useful learned ones go: ${names}.`,
  };
}

function finish(scene: Scene, { verdict }: EventOf<'finish'>): Narration {
  const { title, sentence } = conclusionOf(scene.instance, verdict);
  if (verdict === 'UNKNOWN') return { title, prose: say`We stop here with no answer, because ${TOO_MUCH_LEARNED}.` };
  if (verdict === 'UNSAT') {
    const why =
      scene.state.level === 0
        ? 'The conflict rests on no decision.'
        : 'No decision is left whose other value could help.';
    return { title, prose: say`${why} ${sentence}` };
  }
  const isTotal = scene.state.trail.length === scene.instance.encoding.variableCount;
  let why = isTotal
    ? 'Every variable has a value, and no clause is false.'
    : 'Every clause is true, whatever the open variables are.';
  if (ledgerOf(scene.recording)?.countAt(scene.step))
    why = 'The clauses that were left are true, and with the rebuilt values so are those that went.';
  return { title, prose: say`${why} ${sentence}` };
}
