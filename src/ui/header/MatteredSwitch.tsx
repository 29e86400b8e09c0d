import { Switch } from 'radix-ui';
import { type ReactNode, useId } from 'react';
import { formatCount } from '../../explain/text.ts';
import { lastStepOf, useStore } from '../state/store.ts';
import { showOnlyWhatMattered } from '../state/why.ts';

export function MatteredSwitch(): ReactNode {
  const id = useId();
  const isRefuted = useStore(({ status }) => status?.verdict === 'UNSAT');
  const capped = useStore(({ status }) => status?.capped);
  const relevant = useStore((store) => store.relevant);
  const lastStep = useStore(lastStepOf);
  if (!isRefuted) return null;
  return (
    <div
      className="mattered"
      title={capped ? 'The end of this refutation was not recorded.' : 'Hide all that the refutation did not use'}
    >
      <Switch.Root
        id={id}
        className="switch"
        checked={relevant !== undefined}
        disabled={capped}
        onCheckedChange={showOnlyWhatMattered}
      >
        <Switch.Thumb />
      </Switch.Root>
      <div>
        <label htmlFor={id}>Only what mattered</label>
        {relevant && (
          <p className="help">
            {relevant === 'finding'
              ? 'finding…'
              : `${formatCount(relevant.length - 1)} of ${formatCount(lastStep)} steps`}
          </p>
        )}
      </div>{' '}
    </div>
  );
}
