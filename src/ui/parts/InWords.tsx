import { createElement, type ReactElement, useEffect, useState } from 'react';
import { afterPaint } from './after-paint.ts';
import { byValue } from './reuse.ts';
import type { Words } from './words.ts';

const listOf = (words: Words, props?: object): ReactElement =>
  createElement(
    'ul',
    props,
    ...words.map((line) =>
      typeof line === 'string'
        ? createElement('li', null, line)
        : createElement('li', null, line.text, line.within.length > 0 && listOf(line.within)),
    ),
  );

const List = byValue(function List({ words }: { words: Words }): ReactElement {
  return listOf(words, { className: 'unseen in-words', 'aria-label': 'The picture in words' });
});

/** A picture's text equivalent. It follows a frame after the picture, since even unseen text has to be laid out. */
export function InWords({ words }: { words: Words }): ReactElement {
  const [shown, setShown] = useState(words);
  useEffect(() => afterPaint(() => setShown(words)), [words]);
  return <List words={shown} />;
}
