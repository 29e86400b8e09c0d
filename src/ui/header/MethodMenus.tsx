import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Descriptor } from '../../solvers/descriptor.ts';
import { ALGORITHMS } from '../../solvers/registry.ts';
import { resolveSettings } from '../../solvers/settings.ts';
import type { Settings } from '../../solvers/solver.ts';
import { Flyout, FlyoutClose } from '../parts/Flyout.tsx';
import { type Store, useStore } from '../state/store.ts';
import { changeMethod } from '../state/work.ts';
import { SettingsForm } from './SettingsForm.tsx';
import './method-menus.css';

/** The settings that say most about a run, for the algorithms that have them. */
const HEADLINES = ['form', 'domain', 'cut'];

const descriptorIn = ({ method }: Store): Descriptor =>
  ALGORITHMS.find(({ id }) => id === method.algorithm) ?? ALGORITHMS[0];

function menuButton(name: string, value: string): ReactElement {
  return (
    <>
      <span className="menu-name">{name}</span> <span className="menu-value">{value}</span> <ChevronDown size={14} />
    </>
  );
}

export function AlgorithmMenu(): ReactElement {
  const current = useStore(descriptorIn);
  return (
    <Flyout label="Algorithm" button={menuButton('Algorithm', current.title)}>
      <div className="algorithms">
        {ALGORITHMS.map(({ id, title, summary }) => (
          <FlyoutClose
            key={id}
            className="choice"
            aria-pressed={id === current.id}
            onClick={() => id !== current.id && changeMethod({ algorithm: id, settings: {} })}
          >
            <strong>{title}</strong>
            <span className="help">{summary}</span>
          </FlyoutClose>
        ))}
      </div>
    </Flyout>
  );
}

/** Settings that were saved by another version may not resolve. The run says so; the form then starts from `textbook`. */
function resolvedOrTextbook(descriptor: Descriptor, given: Settings): Settings {
  try {
    return resolveSettings(descriptor, given);
  } catch {
    return resolveSettings(descriptor, {});
  }
}

/** For settings that amount to no preset: the one change, or how many there are. */
function changeIn(descriptor: Descriptor, given: Settings): string {
  const changed = descriptor.settings.filter(({ key }) => key in given && !HEADLINES.includes(key));
  if (changed.length !== 1) return changed.length > 1 ? `${changed.length} changes` : 'Custom';
  const [{ key, title, options }] = changed;
  return `${title}: ${options.find(({ value }) => value === given[key])?.label ?? given[key]}`;
}

export function SettingsMenu(): ReactElement {
  const descriptor = useStore(descriptorIn);
  const given = useStore(({ method }) => method.settings);
  const form = useStore(({ info }) => info?.form);
  const settings = resolvedOrTextbook(descriptor, given);
  const preset = descriptor.presets.find(
    ({ id }) => JSON.stringify(resolveSettings(descriptor, { preset: id })) === JSON.stringify(settings),
  );
  const shown: Settings = { ...settings, ...(form && { form }) };
  const headlines = HEADLINES.map(
    (key) =>
      descriptor.settings.find((setting) => setting.key === key)?.options.find(({ value }) => value === shown[key])
        ?.label,
  );
  // Stålmarck's headlines say all that its presets' titles would.
  const lead =
    descriptor.family === 'saturation' && headlines.some(Boolean) ? '' : (preset?.title ?? changeIn(descriptor, given));
  const summary = [lead, ...headlines].filter(Boolean).join(' · ');
  return (
    <Flyout label="Settings" button={menuButton('Settings', summary)}>
      <SettingsForm descriptor={descriptor} given={given} settings={settings} preset={preset?.id} />
    </Flyout>
  );
}
