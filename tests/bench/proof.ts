/**
 * Times the proof check against the solve that it checks, `cdcl` with `preset=fast`.
 *
 *     npx tsx tests/bench/proof.ts          the UNSAT files of speed.txt
 *     npx tsx tests/bench/proof.ts --all    every UNSAT file of the corpus that is solved within the limit
 *
 * Times are CPU time in one process. The solve is timed with nothing listening, and run again to write the proof.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeBytes } from '../../src/logic/read/decode.ts';
import { cnfOf } from '../../src/proof/check-instance.ts';
import { checkDrat } from '../../src/proof/checker/check.ts';
import { cdcl } from '../../src/solvers/cdcl/descriptor.ts';
import { prepare } from '../proof/proving.ts';
import { CORPUS, hasCorpus, readTable } from '../support/shared.ts';
import { geometricMean } from './figures.ts';

const LIMIT_MS = 20_000;
const TARGET_RATIO = 2;

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function solve(text, listen, limitMs) {
  const { instance, writer, start } = prepare({ text }, cdcl, { preset: 'fast' }, { listen });
  const started = cpuMs();
  const solver = start();
  let verdict = solver.advance(1e6);
  while (!verdict && cpuMs() - started < limitMs) verdict = solver.advance(1e6);
  return { instance, writer, verdict, ms: cpuMs() - started };
}

/** Undefined if the file is not solved in time. */
async function measure(file, limitMs) {
  const { text } = await decodeBytes(readFileSync(join(CORPUS, file)));
  const plain = solve(text, false, limitMs);
  if (!plain.verdict) return undefined;
  const { instance, writer, ms: writingMs } = solve(text, true, Number.POSITIVE_INFINITY);
  const started = cpuMs();
  const result = writer.overflowed
    ? { ok: false, reason: 'the proof passed the size limit' }
    : checkDrat(cnfOf(instance), writer.proof());
  return { solveMs: plain.ms, writingMs, checkMs: cpuMs() - started, result };
}

const printRow = (name, ...cells) => console.log(name.padEnd(44) + cells.map((c) => `${c}`.padStart(12)).join(''));

/** Returns whether every proof checked and, for speed.txt, the target was met. */
export async function benchProof({ all = false } = {}) {
  if (!hasCorpus) {
    console.log('Proof checking: skipped, since the corpus is missing.');
    return true;
  }
  const speed = readFileSync(join(CORPUS, 'speed.txt'), 'utf8').split('\n');
  const files = readTable(join(CORPUS, 'answers.tsv'))
    .filter(({ file, answer }) => answer === 'UNSAT' && (all || speed.includes(file)))
    .map(({ file }) => file);

  printRow('file', 'solve ms', 'with writer', 'check ms', 'ratio', 'lemmas', 'used');
  const ratios = [];
  let unsolved = 0;
  for (const file of files) {
    const row = await measure(file, all ? LIMIT_MS : Number.POSITIVE_INFINITY);
    if (!row) {
      unsolved++;
      console.log(`${file}: not solved in ${LIMIT_MS / 1000} s`);
    } else if (!row.result.ok) console.log(`${file}: FAILED, ${row.result.reason}`);
    else {
      const { solveMs, writingMs, checkMs, result } = row;
      ratios.push(checkMs / solveMs);
      const times = [solveMs, writingMs, checkMs].map((ms) => ms.toFixed(0));
      printRow(file, ...times, ratios.at(-1).toFixed(2), result.lemmas, result.lemmasUsed);
    }
  }

  const failed = files.length - unsolved - ratios.length;
  console.log(`${ratios.length} proofs checked, ${failed} failed, ${unsolved} files not solved`);
  if (all) return failed === 0;
  const mean = geometricMean(ratios);
  const met = mean <= TARGET_RATIO;
  console.log(`check / solve, geometric mean: ${mean.toFixed(2)} (at most ${TARGET_RATIO}: ${met ? 'met' : 'MISSED'})`);
  return failed === 0 && met;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  process.exitCode = (await benchProof({ all: process.argv.includes('--all') })) ? 0 : 1;
}
