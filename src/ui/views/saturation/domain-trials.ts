import { create } from 'zustand';
import { patienceFor } from '../../../run/compare/lab.ts';
import { share } from '../../../run/compare/pool.ts';
import type { Method } from '../../../run/setup.ts';
import type { Trial } from '../../../run/trial.ts';
import { descriptorOf } from '../../../solvers/registry.ts';
import { exclusionOf } from '../../../solvers/settings.ts';
import type { RunInfo } from '../../../worker/session.ts';
import { crewOf } from '../../state/crew.ts';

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

let stopping = new AbortController();

/** The run's method in another domain. Alternating search has only one, so it gives way to uniform search. */
export function methodIn({ method, settings }: RunInfo, domain: string): Method {
  const kept = settings.search === 'alternating' ? { form: settings.form } : method.settings;
  return { ...method, choose: '', settings: { ...kept, domain } };
}

/** All that the trials depend on besides the input. Opening one of their runs leaves it the same. */
export const subjectOf = (info: RunInfo): string => JSON.stringify(methodIn(info, ''));

export function stopComparing(): void {
  stopping.abort();
  useComparison.setState({ running: undefined });
}

export async function compareDomains(input: string, info: RunInfo): Promise<void> {
  stopComparing();
  const record = (domain: string, result: Trial | string): void =>
    useComparison.setState(({ results }) => ({ results: { ...results, [domain]: result } }));
  stopping = new AbortController();
  const { signal } = stopping;
  const limit = { seconds: SECONDS_EACH };
  useComparison.setState({ subject: subjectOf(info), input, results: {} });
  // One worker, since the workbench's own run may still need a core.
  await share(crewOf(1, signal), {
    jobs: DOMAINS,
    async perform(api, domain): Promise<Trial> {
      const excluded =
        info.settings.search !== 'alternating' &&
        exclusionOf(descriptorOf(info.method.algorithm), { ...info.settings, domain });
      if (excluded) throw new Error(excluded.reason);
      return api.run(input, methodIn(info, domain), limit);
    },
    patienceMs: () => patienceFor(input, limit),
    onStart: (running) => useComparison.setState({ running }),
    onEnd: (domain, outcome) => record(domain, 'failure' in outcome ? outcome.failure : outcome),
  });
  if (!signal.aborted) stopComparing();
}
