import { create } from 'zustand';
import type { Method } from '../../../run/setup.ts';
import type { Trial } from '../../../run/trial.ts';
import { descriptorOf } from '../../../solvers/registry.ts';
import { exclusionOf } from '../../../solvers/settings.ts';
import type { RunInfo } from '../../../worker/session.ts';
import type { Trials } from '../../../worker/trials.ts';
import { Connection, WorkerLost } from '../../state/connection.ts';

export const SECONDS_EACH = 5;

/** From the one that can say least. */
export const DOMAINS = ['assignments', 'equivalences', 'implications', 'affine', 'bdd'];

interface Comparison {
  /** See `subjectOf`. */
  readonly subject?: string;
  readonly input?: string;
  /** By domain: its trial, or why there is none. */
  readonly results: Readonly<Record<string, Trial | string>>;
  readonly running?: string;
}

export const useComparison = create<Comparison>(() => ({ results: {} }));

let connection: Connection<Trials> | undefined;

/** The run's method in another domain. Alternating search has only one, so it gives way to uniform search. */
export function methodIn({ method, settings }: RunInfo, domain: string): Method {
  const kept = settings.search === 'alternating' ? { form: settings.form } : method.settings;
  return { ...method, choose: '', settings: { ...kept, domain } };
}

/** All that the trials depend on besides the input. Opening one of their runs leaves it the same. */
export const subjectOf = (info: RunInfo): string => JSON.stringify(methodIn(info, ''));

export function stopComparing(): void {
  connection?.abandon();
  useComparison.setState({ running: undefined });
}

export async function compareDomains(input: string, info: RunInfo): Promise<void> {
  stopComparing();
  const record = (domain: string, result: Trial | string): void =>
    useComparison.setState(({ results }) => ({ results: { ...results, [domain]: result } }));
  const worker = new Worker(new URL('../../../worker/trying.ts', import.meta.url), { type: 'module' });
  const own = new Connection<Trials>(worker, (why) => {
    record(useComparison.getState().running as string, `the solver ${why}`);
    stopComparing();
  });
  connection = own;
  useComparison.setState({ subject: subjectOf(info), input, results: {} });
  for (const domain of DOMAINS) {
    useComparison.setState({ running: domain });
    const excluded =
      info.settings.search !== 'alternating' &&
      exclusionOf(descriptorOf(info.method.algorithm), { ...info.settings, domain });
    try {
      record(
        domain,
        excluded
          ? excluded.reason
          : await own.call(async (api) => api.run(input, methodIn(info, domain), 1000 * SECONDS_EACH)),
      );
    } catch (error) {
      if (error instanceof WorkerLost) return;
      record(domain, String(error));
    }
  }
  stopComparing();
}
