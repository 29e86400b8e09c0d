import { type Literal, negate, positive } from '../../logic/literal.ts';
import { Opening } from '../../trace/events.ts';
import { amountIn, KnuthReason, KnuthTopic, knuthScore, Topic } from '../../trace/lookahead-notes.ts';
import type { EventOf } from '../../trace/read.ts';
import { emphasised, formatAmount, narrateDecision, spoken } from '../lookahead/wording.ts';
import type { Scene } from '../scene.ts';
import { narrateSearch } from '../search/narration.ts';
import { counted, listed, math, type Narration, say, stressed } from '../text.ts';
import { bestRated, candidateCount } from './candidates.ts';
import { narrateLook } from './look-narration.ts';
import { type Note, noteAt, plantingIn } from './notes.ts';

export function narrateKnuthL(scene: Scene): Narration {
  const { event } = scene;
  if (event.kind === 'note') return note(scene, event);
  if (event.kind === 'derive') return nearlyTrue(scene, event);
  if (event.kind === 'conflict' && event.reason < 0) return conflict(scene, event.reason);
  if (event.kind === 'assume' && event.opening === Opening.decision) return narrateDecision(scene, event, 'H');
  return narrateSearch(scene);
}

function nearlyTrue(scene: Scene, { literal, reason }: EventOf<'derive'>): Narration {
  const name = spoken(scene, literal);
  let why = say`The lookahead is over, and it put ${name} on the FORCE list`;
  if (reason >= 0) {
    const clause = scene.notation.name(reason);
    why = scene.literalsOf(reason).every((other) => other === literal)
      ? say`Clause ${clause} has just one literal`
      : say`Clause ${clause}, ${math(scene.constraintText(reason))}, has only ${name} left`;
  } else if (reason === KnuthReason.resolved) why = say`That resolvent has just one literal`;
  else if (reason <= KnuthReason.added)
    why = say`An added binary clause has put ${name} in BIMP[${spoken(scene, KnuthReason.added - reason)}]`;
  return { title: 'Nearly true', prose: say`${why}, so ${emphasised(scene, literal)} is nearly true.` };
}

function conflict(scene: Scene, reason: number): Narration {
  let what = say`A literal on the FORCE list is false already.`;
  if (reason === KnuthReason.lookahead) what = say`The lookahead has ended in a contradiction.`;
  else if (reason <= KnuthReason.added)
    what = say`An added binary clause has put a literal in BIMP[${spoken(scene, KnuthReason.added - reason)}] that is false.`;
  const next = scene.state.level === 0 ? 'No decision is to blame, since none is open.' : 'No model lies this way.';
  return { title: 'Conflict', prose: say`${what} ${next}` };
}

function note(scene: Scene, { topic, literal, words }: EventOf<'note'>): Narration {
  if (topic === Topic.candidates) return candidates(scene, words);
  if (topic === KnuthTopic.roughScore) return roughScore(scene, literal, words);
  if (topic === KnuthTopic.forest) return forest(words);
  if (topic === Topic.choice) {
    const [own, other] = Array.from(words, amountIn);
    return {
      title: 'Take the best candidate',
      prose: say`No free candidate scores more than ${emphasised(scene, literal & ~1)}, with (${formatAmount(own)} + 0.1) · (${formatAmount(other)} + 0.1) = ${formatAmount(knuthScore(own, other))}.`,
    };
  }
  const stamping = noteAt(scene.history.log, scene.step);
  if (topic === KnuthTopic.binary) return binary(scene, stamping);
  if (topic !== KnuthTopic.promotion) return narrateLook(scene, stamping);
  return {
    title: 'Really true',
    prose: say`${emphasised(scene, literal)} becomes really true, and its ternary clauses leave the other literals’ lists. Each active pair in TIMP[${spoken(scene, literal)}] must now hold by itself.`,
  };
}

function roughScore(scene: Scene, literal: Literal, words: Int32Array): Narration {
  const [score, binary, ternary, mean] = Array.from(words, (word) => formatAmount(amountIn(word)));
  const { alpha, theta } = scene.recording.settings;
  const capped = amountIn(words[0]) >= Math.fround(Number(theta)) ? ', capped at' : ' =';
  return {
    title: 'A rough score',
    prose: say`The old scores, whose mean is ${mean}, add up to ${binary} over BIMP[${spoken(scene, literal)}], and their products to ${ternary} over TIMP. So h(${emphasised(scene, literal)}) is 0.1 + ${alpha} · ${binary} / ${mean} + ${ternary} / ${mean}²${capped} ${score}.`,
  };
}

function candidates(scene: Scene, words: Int32Array): Narration {
  const [free, participants] = words;
  const [{ variable, rating }] = bestRated(words, 1);
  let pool = say`Of ${free} free variables, ${participants} ${participants === 1 ? 'has' : 'have'} been in a shortened clause`;
  if (participants === 0) pool = say`No free variable has been in a shortened clause, so any may be a candidate`;
  else if (participants === free) pool = say`Every free variable has been in a shortened clause`;
  const best = spoken(scene, positive(variable));
  return {
    title: 'Preselect',
    prose: say`${pool}. We keep ${candidateCount(words)}, and ${best} has the best rating h(${best}) · h(${spoken(scene, negate(positive(variable)))}), ${formatAmount(rating)}.`,
  };
}

function forest(words: Int32Array): Narration {
  const { size, rows, equals } = plantingIn(words);
  const trees = rows.filter((word, i) => i % 3 === 1 && word < 0).length;
  const merged = equals.length > 0 ? `, which stand for ${counted(equals.length / 2, 'equivalent one')} as well` : '';
  return {
    title: 'Plant the forest',
    prose:
      trees === size
        ? say`There are ${size} literals to look at${merged}. None implies another through BIMP, so each is a tree of its own.`
        : say`BIMP arranges ${size} literals in ${counted(trees, 'tree')}${merged}. A child implies its parent, so it can reuse its parent’s look.`,
  };
}

function binary(scene: Scene, { literal, other: clause, added, clash }: Note): Narration {
  const { notation } = scene;
  const title = 'A new binary clause';
  const rest = [...scene.literalsOf(clause)].filter((each: Literal) => each !== negate(literal));
  const left = say`With ${spoken(scene, literal)} true, ${notation.name(clause)} is down to ${stressed(notation.clause(rest))}`;
  if (clash > 0)
    return { title, prose: say`${left}. With clauses in BIMP that resolves to ${emphasised(scene, clash)} alone.` };
  if (added.length === 0) return { title, prose: say`${left}. BIMP has that clause already.` };
  const resolvents = added.length / 2 - 1;
  if (resolvents === 0) return { title, prose: say`${left}, which goes into BIMP.` };
  const first = Array.from({ length: Math.min(resolvents, 2) }, (_, i) =>
    math(notation.clause(added.subarray(2 * i, 2 * i + 2))),
  );
  return {
    title,
    prose: say`${left}, which goes into BIMP. So ${resolvents === 1 ? 'does its compensation resolvent' : 'do its compensation resolvents'} ${listed(first, resolvents)}.`,
  };
}
