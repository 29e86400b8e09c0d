// Monaco reads its environment while it loads.
import './environment.ts';
import * as monaco from 'monaco-editor/editor';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/wordOperations/register';

monaco.languages.register({ id: 'dimacs' });
monaco.languages.setLanguageConfiguration('dimacs', { comments: { lineComment: 'c' } });
monaco.languages.setMonarchTokensProvider('dimacs', {
  ignoreCase: true,
  tokenizer: {
    root: [
      [/p\s+\w+.*/, 'keyword'],
      [/[c%].*/, 'comment'],
      [/[-−–]\d+/, 'negative'],
      [/0+\b/, 'delimiter'],
      [/\d+/, 'identifier'],
    ],
  },
});

monaco.languages.register({ id: 'formula' });
monaco.languages.setLanguageConfiguration('formula', {
  comments: { lineComment: '#' },
  brackets: [
    ['(', ')'],
    ['{', '}'],
  ],
  colorizedBracketPairs: [],
});
monaco.languages.setMonarchTokensProvider('formula', {
  ignoreCase: true,
  unicode: true,
  words: ['not', 'and', 'or', 'xor', 'implies', 'iff', 'if', 'then', 'else', 'ite', 'true', 'false'],
  tokenizer: {
    root: [
      [/(#|%|\/\/).*/, 'comment'],
      [/\\[a-z]+|[⊤⊥]/, 'keyword'],
      [/[\p{L}\p{N}_][\p{L}\p{N}_'.]*/u, { cases: { '@words': 'keyword', '@default': 'identifier' } }],
      [/[-−!~¬&|^<>=/\\∧∨⊕→⇒↔⇔≡←]/, 'keyword'],
      [/[(){}[\],$]/, 'delimiter'],
    ],
  },
});

/** Takes its colours from the page's variables, so it is called again when the theme changes. */
export function applyTheme(dark: boolean): void {
  const style = getComputedStyle(document.documentElement);
  // A minified style sheet shortens #ffffff to #fff, which Monaco does not read.
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  const tokens = { '': 'ink', comment: 'muted', keyword: 'accent', negative: 'ink-soft', delimiter: 'muted' };
  monaco.editor.defineTheme('dilemma', {
    base: dark ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(tokens).map(([token, name]) => ({ token, foreground: colour(name) })),
    colors: {
      'editor.background': colour('pane'),
      'editor.foreground': colour('ink'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('muted'),
      'editorError.foreground': colour('conflict'),
      'editorWarning.foreground': colour('false'),
    },
  });
  monaco.editor.setTheme('dilemma');
}

export { monaco };
