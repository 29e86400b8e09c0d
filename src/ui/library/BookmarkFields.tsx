import type { ReactElement } from 'react';
import { type Bookmark, LIMITS } from '../../course/library/format.ts';
import './library.css';

export type Fields = Pick<Bookmark, 'title' | 'question' | 'note'>;

interface BookmarkFieldsProps {
  readonly fields: Fields;
  /** What an empty title stands for. */
  readonly defaultTitle?: string;
  readonly onChange: (change: Partial<Fields>) => void;
}

export function BookmarkFields({ fields, defaultTitle, onChange }: BookmarkFieldsProps): ReactElement {
  const bound = (field: keyof Fields, maxLength: number) => ({
    maxLength,
    value: fields[field],
    onChange: ({ target }: { target: { value: string } }) => onChange({ [field]: target.value }),
  });
  return (
    <>
      <label className="labelled">
        <span>Title</span>
        <input placeholder={defaultTitle} {...bound('title', LIMITS.name)} />
      </label>
      <label className="labelled">
        <span>Ask first</span>
        <input placeholder="Optional: asked one step earlier" {...bound('question', LIMITS.note)} />
      </label>
      <label className="labelled">
        <span>Note</span>
        <textarea rows={3} {...bound('note', LIMITS.note)} />
      </label>
    </>
  );
}
