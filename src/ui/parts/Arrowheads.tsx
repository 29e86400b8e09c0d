import type { ReactElement } from 'react';

/** Defines `#arrow-plain` and `#arrow-accent`. A marker cannot take its line's colour in every browser. */
export function Arrowheads(): ReactElement {
  return (
    <defs>
      {['plain', 'accent'].map((tone) => (
        <marker
          key={tone}
          id={`arrow-${tone}`}
          className={`arrowhead ${tone}`}
          markerUnits="userSpaceOnUse"
          markerWidth={9}
          markerHeight={8}
          refX={7}
          refY={4}
          orient="auto"
        >
          <path d="M0 0 9 4 0 8Z" />
        </marker>
      ))}
    </defs>
  );
}
