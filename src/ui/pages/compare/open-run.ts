import { type Cell, textOf } from '../../../run/compare/experiment.ts';
import { formatLink } from '../../../run/link.ts';
import type { Setup } from '../../../run/setup.ts';
import { replaceWork } from '../../state/work.ts';

/** Goes to the workbench by a link, so that Back returns and the user's own text stays saved. */
export async function openRun(setup: Setup): Promise<void> {
  try {
    location.hash = await formatLink(setup, 0);
  } catch {
    // Too large for a link: it replaces the text as an opened file does, with Undo.
    location.hash = '';
    replaceWork(setup, 'The run');
  }
}

export const openCell = ({ subject, method }: Cell): Promise<void> =>
  openRun({ ...method, input: textOf(subject.recipe) });
