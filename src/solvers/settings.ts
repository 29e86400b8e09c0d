import type { Descriptor, Exclusion, Setting } from './descriptor.ts';
import type { Settings } from './solver.ts';

/** A mistake in what the user asked for, worded for them. */
export class SetupError extends Error {}

/** Turns the user's `preset` and single settings into a value for every setting, or throws a SetupError. */
export function resolveSettings(descriptor: Descriptor, given: Settings): Settings {
  const settings = withPreset(descriptor, given);
  const exclusion = exclusionOf(descriptor, settings);
  if (!exclusion) return settings;
  const combination = Object.keys(exclusion.when).map((key) => `${key}=${settings[key]}`);
  throw new SetupError(`${combination.join(' with ')} makes no sense: ${exclusion.reason}`);
}

export function exclusionOf(descriptor: Descriptor, settings: Settings): Exclusion | undefined {
  return descriptor.exclusions.find(({ when }) =>
    Object.entries(when).every(([key, values]) => values.includes(settings[key])),
  );
}

function withPreset(descriptor: Descriptor, { preset: presetId = 'textbook', ...single }: Settings): Settings {
  const preset = descriptor.presets.find(({ id }) => id === presetId);
  if (!preset) {
    const known = descriptor.presets.map(({ id }) => id).join(', ');
    throw new SetupError(`${descriptor.id} has no preset "${presetId}"; it has ${known}`);
  }
  for (const [key, value] of Object.entries(single)) {
    const setting = descriptor.settings.find((candidate) => candidate.key === key);
    if (!setting) {
      const known = descriptor.settings.map((each) => each.key).join(', ');
      throw new SetupError(`${descriptor.id} has no setting "${key}"; it has preset, ${known}`);
    }
    if (!accepts(setting, value)) throw new SetupError(`${key} cannot be "${value}"; it takes ${valuesOf(setting)}`);
  }
  const initial = Object.fromEntries(descriptor.settings.map((setting) => [setting.key, setting.initial]));
  return { ...initial, ...preset.settings, ...single };
}

export function accepts({ options, range }: Setting, value: string): boolean {
  if (options.some((option) => option.value === value)) return true;
  if (!range || !(range.whole ? /^\d+$/ : /^\d+(\.\d+)?$/).test(value)) return false;
  return Number(value) >= range.min && Number(value) <= range.max;
}

export function valuesOf({ options, range }: Setting): string {
  const numbers = range ? [`${range.whole ? 'a whole' : 'a'} number from ${range.min} to ${range.max}`] : [];
  return [...options.map(({ value }) => value), ...numbers].join(', ');
}
