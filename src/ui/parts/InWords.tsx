import { createElement, type ReactElement } from 'react';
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

/** A picture's text equivalent. */
export const InWords = byValue(function InWords({ words }: { words: Words }): ReactElement {
  return listOf(words, { className: 'unseen in-words', 'aria-label': 'The picture in words' });
});
