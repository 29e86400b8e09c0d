import { ArrowRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { LESSONS } from '../../../course/lessons/catalogue.ts';
import type { Lesson } from '../../../course/lessons/lesson.ts';
import { SOURCES, type SourceId } from '../../../course/lessons/sources.ts';
import { formatRoute } from '../../../run/link.ts';
import { linkTo } from '../../state/route.ts';

export function Citation({ source }: { source: SourceId }): ReactElement {
  const { authors, title, where } = SOURCES[source];
  return (
    <>
      {authors}, <cite>{title}</cite> ({where})
    </>
  );
}

export function Credits({ lesson: { sources } }: { lesson: Lesson }): ReactNode {
  if (sources.length === 0) return null;
  return (
    <ul className="credits help" aria-label="Sources">
      {sources.map(([source, part]) => (
        <li key={source}>
          After <Citation source={source} />: {part}.
        </li>
      ))}
    </ul>
  );
}

/** Where the last page leads. */
export function Onward({ lesson }: { lesson: Lesson }): ReactElement {
  const next = LESSONS.includes(lesson) ? LESSONS[LESSONS.indexOf(lesson) + 1] : undefined;
  return (
    <>
      {lesson.practice && (
        <a className="button" href={formatRoute({ page: 'practice', params: { kind: lesson.practice } })}>
          Practise
        </a>
      )}
      <a className="button primary" href={linkTo(next ? { lesson: next.id } : {})}>
        {next ? 'Next lesson' : 'All lessons'} <ArrowRight size={15} />
      </a>
    </>
  );
}
