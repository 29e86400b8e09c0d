import type { ReactElement } from 'react';
import { Modal } from '../parts/Modal.tsx';
import { UPDATE_WAITS, useOffline } from '../state/offline.ts';

const KEYS = [
  ['→  ←', 'Step forward and back. A presenter’s Page Down and Page Up do the same.'],
  ['Shift+→  Shift+←', 'Step over a branch, and back over one.'],
  ['Space', 'Play or pause.'],
  ['Home  End', 'Go to the start or the end.'],
  ['+  −', 'Play faster or slower.'],
  [']  [', 'Run to the next breakpoint, or the previous one.'],
  ['Esc', 'Close a menu, or restore a maximised pane.'],
  ['?', 'This help.'],
];

const IN_PANES = [
  ['Tab  Shift+Tab', 'Go to the next control, list or picture, and back.'],
  ['↓  ↑', 'Walk through the items of a list or a picture.'],
  ['Enter', 'Do what a click does: go to the item’s step, unfold it, or open its menu.'],
  ['W  A  S  D', 'Pan the picture.'],
  ['I  O', 'Zoom it in and out.'],
  ['→  ←  ↓  ↑', 'On a tab, choose another. On the edge between two panes, move it.'],
];

const PRESENTING = [
  ['→  ←', 'On and back, as with a clicker. The show stops to ask the class before it answers.'],
  ['Shift+→', 'On to the next question. In a lesson, one step of the run.'],
  ['F', 'Fit the whole picture, or follow the step again.'],
  ['B  .', 'Blank the screen, until the next key.'],
  ['Esc', 'Stop presenting.'],
];

const INPUT = [
  ['!a  a & b  a | b', 'Not, and, or. Words, Unicode symbols and LaTeX work too.'],
  ['a xor b  a -> b  a <-> b', 'Exclusive or, implies, if and only if.'],
  ['if a then b else c', 'A conditional. Formulas on separate lines must all hold.'],
  ['(a -b)(b c)  {{A}, {¬A, B}}', 'Clauses.'],
  ['p cnf 2 1  1 -2 0', 'DIMACS. Files may be packed with gzip, xz or bzip2.'],
];

function Table({ title, rows }: { title: string; rows: string[][] }): ReactElement {
  return (
    <>
      <h3>{title}</h3>
      <dl className="reference">
        {rows.map(([keys, meaning]) => (
          <div key={keys}>
            <dt>
              {keys.split('  ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

export default function Help(): ReactElement {
  const { isReady, hasUpdate } = useOffline();
  return (
    <Modal title="Help">
      <Table title="Keys" rows={KEYS} />
      <Table title="Keys inside a pane" rows={IN_PANES} />
      <Table title="Keys while presenting" rows={PRESENTING} />
      <Table title="Input" rows={INPUT} />
      <h3>Pictures</h3>
      <p>
        Violet is what happens now. Blue with a solid underline is true, orange with a dotted one is false, and crimson
        with ⊥ is a contradiction. Point at a variable to light it up everywhere, and click something that happened to
        go to its step. Drag and scroll to pan and zoom.
      </p>
      <h3>Offline</h3>
      <p>
        {isReady
          ? 'Dilemma is stored in this browser, and works with no network.'
          : 'Dilemma is not stored in this browser yet, so it needs its server.'}{' '}
        {hasUpdate && UPDATE_WAITS}
      </p>
    </Modal>
  );
}
