import type { ReactElement, ReactNode } from 'react';
import type { Piece } from '../../../explain/notation.ts';
import type { Delta } from '../../../explain/saturation/stacks.ts';
import { counted, formatCount, joined } from '../../../explain/text.ts';
import { ItemButton } from '../../parts/items.tsx';
import { Formula } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { goTo } from '../../state/time.ts';
import { useView } from '../../state/views.ts';

const MOTIONS = { grows: '← added', rewound: '← rewound', replayed: '← replayed', dropped: 'popped' };

export function StacksView(): ReactNode {
  const view = useView('stacks');
  if (!view) return null;
  return (
    <>
      <Scroller className="stacks">
        <Stack name="Main stack" deltas={view.main} hidden={view.hidden.main} />
        <Stack name="Side stack" deltas={view.side} hidden={view.hidden.side} />
      </Scroller>
      <p className="footnote">
        {view.action ? `This step: ${view.action}.` : 'This step leaves both stacks as they are.'}
      </p>
    </>
  );
}

function Stack({ name, deltas, hidden }: { name: string; deltas: readonly Delta[]; hidden: number }): ReactElement {
  return (
    <fieldset className="stack" aria-label={name}>
      {deltas.toReversed().map(({ step, assumption, branch = '', facts, total, fails, motion }) => (
        <ItemButton key={step} className={`delta ${motion ?? ''}`} onClick={() => goTo(step)}>
          <Formula text={assumption ?? ['root']} className={`class-row-name ${branch}`} />
          <Formula
            className="delta-facts"
            text={
              fails
                ? ['⊥']
                : joined<Piece>(
                    [...(total > facts.length ? [[`${formatCount(total - facts.length)} more`]] : []), ...facts],
                    ', ',
                  )
            }
          />
          <span className="help">{motion && MOTIONS[motion]}</span>
        </ItemButton>
      ))}
      <p className="stack-base">
        {name}
        {hidden > 0 && `, with ${counted(hidden, 'delta')} below`}
      </p>
    </fieldset>
  );
}
