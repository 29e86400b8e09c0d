import { proxy, type Remote } from 'comlink';
import { formatLink } from '../../run/link.ts';
import { FASTEST, type Method } from '../../run/setup.ts';
import type { Examiner } from '../../worker/examiner.ts';
import { download } from '../parts/download.ts';
import { Connection, WorkerLost } from './connection.ts';
import { type Examination, getState, modelsOf, notify, type Store, setState, useStore } from './store.ts';
import { setViewOptions } from './views.ts';
import { replaceWork } from './work.ts';

let connection: Connection<Examiner> | undefined;
/** The run that the examination belongs to. */
let examinedId: number | undefined;

const update = (change: Partial<Examination>): void =>
  setState({ examination: { ...getState().examination, ...change } });

function giveUp(reason: string): void {
  const { check } = getState().examination;
  update({ task: undefined, check: check === 'checking' ? { state: 'not checked', reason } : check });
}

/** Undefined if the worker was lost or failed, or if the page has gone on to another run. */
async function examine<Result>(action: (api: Remote<Examiner>) => Promise<Result>): Promise<Result | undefined> {
  if (!connection || connection.lost) {
    const worker = new Worker(new URL('../../worker/examining.ts', import.meta.url), { type: 'module' });
    connection = new Connection(worker, (why) => giveUp(`the checker ${why}`));
  }
  const id = getState().info?.id;
  try {
    const result = await connection.call(action);
    return id === getState().info?.id ? result : undefined;
  } catch (error) {
    if (error instanceof WorkerLost) return undefined;
    giveUp(`the checker failed (${error})`);
    notify({ tone: 'error', text: `Something went wrong in the checker: ${error}` });
    return undefined;
  }
}

export function stopExamining(): void {
  if (!connection?.isBusy) return;
  connection.abandon();
  giveUp('the check was stopped');
}

/** With `crossCheck`, the proof is CDCL's own, for a run whose proof cannot be had. */
export async function checkProof(crossCheck = false): Promise<void> {
  const { info, solvedInput } = getState();
  if (!info) return;
  const method: Method = crossCheck ? { ...info.method, ...FASTEST, choose: '' } : info.method;
  update({ check: 'checking', crossCheck });
  const check = await examine(async (api) => api.prove(solvedInput, method));
  if (check?.state === 'not checked' && check.hasNoProof) {
    notify({ tone: 'info', text: `This run has no proof of its own: ${check.reason}. CDCL cross-checks the answer.` });
    await checkProof(true);
  } else if (check) update({ check });
}

/** Stopping an earlier task has replaced the worker, and the proof went with it. */
async function withProof<Result>(action: (api: Remote<Examiner>) => Promise<Result>): Promise<Result | undefined> {
  if (connection?.lost) await checkProof(getState().examination.crossCheck);
  return examine(action);
}

export async function saveProofFile(format: 'cnf' | 'drat' | 'lrat'): Promise<void> {
  const file = await withProof((api) => api.file(format));
  if (file) download(`${format === 'cnf' ? 'clauses' : 'proof'}.${format}`, file);
}

export async function shrinkCore(): Promise<void> {
  update({ task: 'Shrinking…' });
  const showProgress = ({ necessary, left }: { necessary: number; left: number }): void => {
    if (getState().examination.task) update({ task: `Shrinking: ${necessary} needed of ${left} left…` });
  };
  const core = await withProof((api) => api.shrink(proxy(showProgress)));
  const { check } = getState().examination;
  if (core && typeof check === 'object' && check.state === 'checked')
    update({ task: undefined, check: { ...check, core } });
}

export async function openCore(): Promise<void> {
  const input = await withProof((api) => api.coreText());
  if (input !== undefined) replaceWork({ ...getState().method, goal: 'sat', choose: '', input }, 'The core');
}

/** Shows the model with this number, from 0, looking for it if it is the first that is not known yet. */
export async function showModel(number: number): Promise<void> {
  const { info, solvedInput, examination } = getState();
  const known = modelsOf(getState());
  if (info && number === known.length) {
    update({ task: 'Looking for another…' });
    const assignments = known.map(({ assignment }) => assignment);
    const model = await examine(async (api) => api.nextModel(solvedInput, info.method, assignments));
    if (model === undefined) return;
    update({
      task: undefined,
      ...(model ? { laterModels: [...examination.laterModels, model] } : { hasAllModels: true }),
    });
  }
  const model = modelsOf(getState())[number];
  if (!model) return;
  update({ shownModel: number });
  setViewOptions({ model: model.assignment });
}

/** What went wrong, where a solver's answer failed its check or the solver itself failed. */
export function faultOf({ status, examination: { check } }: Store): string | undefined {
  if (status?.phase === 'failed') return status.failure;
  return typeof check === 'object' && check.state === 'failed' ? check.reason : undefined;
}

async function reportFault(fault: string, { info, solvedInput }: Store): Promise<void> {
  const fragment = info && (await formatLink({ ...info.method, input: solvedInput }, 0).catch(() => undefined));
  const text = `Dilemma has a fault, so there is no answer: ${fault}. Please report it${fragment ? ' with this link.' : ', with your input.'}`;
  notify({ tone: 'error', text, link: fragment ? { label: 'Reproduce it', href: fragment } : undefined });
}

export function watchAnswers(): void {
  useStore.subscribe((now, before) => {
    if (now.info !== before.info && connection?.isBusy) connection.abandon();
    const fault = faultOf(now);
    if (fault && (fault !== faultOf(before) || now.info !== before.info)) reportFault(fault, now);
    // The second worker waits for the first picture, so that it never delays it.
    if (now.status?.verdict !== 'UNSAT' || examinedId === now.info?.id || !now.isPainted) return;
    examinedId = now.info?.id;
    checkProof();
  });
}
