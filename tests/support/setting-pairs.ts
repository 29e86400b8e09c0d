import { exclusionOf, resolveSettings } from '../../src/solvers/settings.ts';

const valuesToTry = (setting) => [...setting.options.map(({ value }) => value), ...(setting.range?.samples ?? [])];

/** Every preset, and every valid pair of values with the other settings as in `textbook`. */
export function settingPairs(descriptor) {
  const textbook = resolveSettings(descriptor, {});
  const all = descriptor.presets.map(({ id }) => resolveSettings(descriptor, { preset: id }));
  descriptor.settings.forEach((first, i) => {
    for (const second of descriptor.settings.slice(i + 1)) {
      for (const a of valuesToTry(first)) {
        for (const b of valuesToTry(second)) all.push({ ...textbook, [first.key]: a, [second.key]: b });
      }
    }
  });
  const distinct = new Map(all.map((settings) => [JSON.stringify(settings), settings]));
  return [...distinct.values()].filter((settings) => !exclusionOf(descriptor, settings));
}
