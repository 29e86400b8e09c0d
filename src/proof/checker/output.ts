/**
 * Proofs on their way out. A trimmed proof first deletes the input outside the core, and then each clause after its last
 * use. Its RAT steps count on that, since they answer only for the clauses that are used later.
 */
import { headerOf, isDeletion, type Lemma, lemmaAt, type Proof, type Refutation, sizeIn } from './proof.ts';
import { Words } from './words.ts';

const CHUNK_LENGTH = 1 << 16;

/** Text DRAT, in chunks of whole lines. */
export function dratText(proof: Proof): Generator<string> {
  return inChunks(dratLines(proof));
}

/** The trimmed proof as text LRAT, in chunks of whole lines. */
export function lratText(result: Refutation): Generator<string> {
  return inChunks(lratLines(result));
}

/** The trimmed proof as DRAT. */
export function trimmedDrat(result: Refutation): Proof {
  const { starts, literals } = result.cnf;
  const words = new Words();
  const write = (clause: Int32Array, deletion: boolean): void => {
    words.add(headerOf(clause.length, deletion));
    words.addAll(clause);
  };
  const clauseOf = (id: number): Int32Array =>
    id < starts.length
      ? literals.subarray(starts[id - 1], starts[id])
      : lemmaAt(result.derivation, id - starts.length).literals;
  for (const { unused, lemma } of trimmedSteps(result)) {
    for (const id of unused) write(clauseOf(id), true);
    write(lemma.literals, false);
  }
  return { words: words.filled };
}

/** Each lemma, with the ids of the clauses that can go just before it. */
function* trimmedSteps({ cnf, derivation }: Refutation): Generator<{ id: number; unused: number[]; lemma: Lemma }> {
  const firstId = cnf.starts.length;
  const count = derivation.starts.length;
  const lastUse = new Int32Array(firstId + count).fill(-1);
  for (let index = 0; index < count; index++) {
    for (const hint of lemmaAt(derivation, index).hints) if (hint > 0) lastUse[hint] = index;
  }
  let unused: number[] = [];
  for (let id = 1; id < firstId; id++) if (lastUse[id] < 0) unused.push(id);
  for (let index = 0; index < count; index++) {
    const lemma = lemmaAt(derivation, index);
    yield { id: firstId + index, unused, lemma };
    unused = [];
    for (const hint of lemma.hints) {
      if (hint < 0 || lastUse[hint] !== index) continue;
      unused.push(hint);
      lastUse[hint] = -1;
    }
  }
}

const list = (numbers: Int32Array | number[]): string => (numbers.length > 0 ? `${numbers.join(' ')} 0` : '0');

function* dratLines({ words }: Proof): Generator<string> {
  for (let at = 0; at < words.length; at += 1 + sizeIn(words[at])) {
    yield `${isDeletion(words[at]) ? 'd ' : ''}${list(words.subarray(at + 1, at + 1 + sizeIn(words[at])))}`;
  }
}

function* lratLines(result: Refutation): Generator<string> {
  for (const { id, unused, lemma } of trimmedSteps(result)) {
    if (unused.length > 0) yield `${id - 1} d ${list(unused)}`;
    yield `${id} ${list(lemma.literals)} ${list(lemma.hints)}`;
  }
}

function* inChunks(lines: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}
