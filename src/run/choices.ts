import type { Names } from '../logic/names.ts';
import { SetupError } from '../solvers/settings.ts';
import type { Choices } from '../solvers/solver.ts';

/**
 * Choices are written `a,-b,17:c`: each replaces the decision or split after the one before it, unless a number says
 * which. So a choice deep in a long run does not have to list all the splits before it.
 */
export function parseChoices(text: string): Map<number, string> {
  const choices = new Map<number, string>();
  let number = 0;
  // A comma inside an index, as in p[1,2], belongs to the name.
  for (const entry of text.match(/(?:\[[^\]]*\]|\{[^}]*\}|[^,])+/g) ?? []) {
    const [, given, name] = /^\s*(?:(\d+):)?\s*(.*?)\s*$/s.exec(entry) as RegExpExecArray;
    const next = given === undefined ? number + 1 : Number(given);
    if (next <= number) throw new SetupError(`choose: the number in "${entry}" must be above ${number}`);
    number = next;
    choices.set(number, name);
  }
  return choices;
}

export function resolveChoices(text: string, names: Names): Choices {
  return new Map(
    Array.from(parseChoices(text), ([number, name]) => {
      const literal = names.find(name);
      if (literal === undefined) throw new SetupError(`choose: the problem has no variable "${name}"`);
      return [number, literal];
    }),
  );
}

/** The choices before `number`, then this one. Later ones belonged to the run that it replaces. */
export function withChoice(text: string, number: number, name: string): string {
  const entries = [...parseChoices(text)].filter(([earlier]) => earlier < number);
  entries.push([number, name]);
  return entries.map(([at, each], i) => (at === (entries[i - 1]?.[0] ?? 0) + 1 ? each : `${at}:${each}`)).join(',');
}
