import { type ResolutionGraphNode, resolutionGraph } from '../explain/resolution-graph.ts';
import { dimacsLines } from '../logic/encode/dimacs.ts';
import type { Instance } from '../logic/encode/encode.ts';
import type { Assignment } from '../logic/literal.ts';
import type { Problem, Span } from '../logic/problem.ts';
import { readProblem } from '../logic/read/read.ts';
import { CheckFailure } from '../proof/model-check.ts';
import { resolutionProof } from '../proof/resolution.ts';
import type { ProofWriter } from '../proof/writer.ts';
import { type Certificate, certify, PROOF_HAS_GAP, PROOF_TOO_LARGE, proofText } from '../run/certificate.ts';
import { Parts } from '../run/core.ts';
import { type ShrinkProgress, shrinkCore } from '../run/minimal-core.ts';
import { anotherModel, fastestSolver } from '../run/other-models.ts';
import { instanceFor, Run } from '../run/run.ts';
import type { Method } from '../run/setup.ts';
import { type ModelView, modelView } from '../run/status.ts';
import { Mortal } from './mortal.ts';

const MOST_RESOLUTION_NODES = 64;
const MOST_SPANS = 5000;
const PROGRESS_EVERY_MS = 200;

export interface CoreView {
  readonly size: number;
  readonly total: number;
  readonly isMinimal: boolean;
  /** Where it is in the text; for a very large core, where it begins. */
  readonly spans: readonly Span[];
}

export type ProofCheck =
  | {
      readonly state: 'checked';
      readonly lemmas: number;
      readonly lemmasUsed: number;
      readonly core: CoreView;
      readonly resolution?: readonly ResolutionGraphNode[];
    }
  | { readonly state: 'failed' | 'not checked'; readonly reason: string; readonly hasNoProof?: boolean };

function problemOf(input: string): Problem {
  const reading = readProblem(input);
  if (reading.ok) return reading.problem;
  throw new Error(reading.error.message);
}

/**
 * The API of the second worker, which does the slow work that follows an answer. Its calls block, and the page ends
 * one by replacing the worker.
 */
export class Examiner extends Mortal {
  private proven?: { input: string; instance: Instance; certificate: Certificate; parts: Parts; core: number[] };

  /**
   * Runs are deterministic, so this repeats one that answered UNSAT, now writing its proof. That keeps proofs out of
   * the memory and the time of every run that is never refuted.
   */
  async prove(input: string, method: Method): Promise<ProofCheck> {
    this.proven = undefined;
    try {
      const run = await Run.start(problemOf(input), method, { record: false, prove: true });
      if (run.advance() !== 'UNSAT') return { state: 'failed', reason: 'a second solve found a model' };
      if (run.writer?.hasGap) return { state: 'not checked', reason: PROOF_HAS_GAP, hasNoProof: true };
      const { instance } = run;
      const certificate = certify(instance, run.writer as ProofWriter);
      if (!certificate) return { state: 'not checked', reason: PROOF_TOO_LARGE };
      const { refutation } = certificate;
      const parts = new Parts(instance);
      const { core, spans } = parts.usedBy(refutation.core);
      this.proven = { input, instance, certificate, parts, core };
      const nodes = resolutionProof(instance, refutation, MOST_RESOLUTION_NODES);
      return {
        state: 'checked',
        lemmas: refutation.lemmas,
        lemmasUsed: refutation.lemmasUsed,
        core: {
          size: core.length,
          total: parts.count,
          isMinimal: core.length === 1,
          spans: spans.slice(0, MOST_SPANS),
        },
        resolution: nodes && resolutionGraph(instance, nodes),
      };
    } catch (error) {
      if (error instanceof CheckFailure) return { state: 'failed', reason: error.message };
      throw error;
    }
  }

  file(format: 'cnf' | 'drat' | 'lrat'): Blob {
    const { instance, certificate } = this.last;
    return new Blob(
      format === 'cnf' ? Array.from(dimacsLines(instance), (line) => `${line}\n`) : [...proofText(certificate, format)],
    );
  }

  async shrink(onProgress: (progress: ShrinkProgress) => void): Promise<CoreView> {
    const { last } = this;
    const { clauses, variableCount, groups, hard } = last.parts.asGroups(last.core);
    const { createSolver, settings } = await fastestSolver();
    const slices = shrinkCore(clauses, variableCount, groups, hard, createSolver, settings);
    let slice = slices.next();
    for (let reportedAt = 0; !slice.done; slice = slices.next()) {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) continue;
      onProgress(slice.value);
      reportedAt = performance.now();
    }
    last.core = slice.value.map((group) => last.core[group]);
    return {
      size: last.core.length,
      total: last.parts.count,
      isMinimal: true,
      spans: last.parts.spansOf(last.core.slice(0, MOST_SPANS)),
    };
  }

  coreText(): string {
    return this.last.parts.textOf(this.last.core, this.last.input);
  }

  async nextModel(input: string, method: Method, known: readonly Assignment[]): Promise<ModelView | null> {
    const instance = instanceFor(problemOf(input), method);
    const model = await anotherModel(instance, known);
    return model && modelView(instance, model);
  }

  private get last(): NonNullable<Examiner['proven']> {
    if (this.proven) return this.proven;
    throw new Error('no proof has been checked');
  }
}
