import type { ReactElement } from 'react';
import { formatCount } from '../../../explain/text.ts';
import { areLinked, MOST_CHARACTERS_LINKED } from '../../../run/compare/address.ts';
import { Flyout } from '../../parts/Flyout.tsx';
import { ShareLink } from '../parts/ShareLink.tsx';
import type { Request } from './request.ts';

export function ShareButton({ request }: { request: Request }): ReactElement {
  const { files } = request.plan.experiment;
  const leftOut = areLinked(files).flatMap((isLinked, i) => (isLinked ? [] : files[i].name));
  return (
    <Flyout label="Share" button="Share" align="end">
      <ShareLink help="The link holds the set-up. Whoever opens it computes the results afresh.">
        {leftOut.length > 0 && (
          <p>
            A link has room for {formatCount(MOST_CHARACTERS_LINKED)} characters of files, so send these with it:{' '}
            {leftOut.join(', ')}.
          </p>
        )}
      </ShareLink>
    </Flyout>
  );
}
