import { createElement, Fragment, type ReactElement } from 'react';
import type { ClassesRow, Figure } from '../../../course/practice/exercise.ts';
import type { Piece } from '../../../explain/notation.ts';
import { schemaOf } from '../../../explain/saturation/rule-text.ts';
import { joined, type MathText } from '../../../explain/text.ts';
import type { TripletKind } from '../../../logic/encoding.ts';
import { RULES } from '../../../logic/rules.ts';
import { Formula, inOrder } from '../../parts/MathText.tsx';
import { Scroller } from '../../parts/Scroller.tsx';
import { useStore } from '../../state/store.ts';
import { DilemmaPicture, FormulaPicture, GraphPicture } from './Pictures.tsx';
import '../../views/classes.css';
import './figures.css';

const TITLES: Readonly<Record<Figure['kind'], string>> = {
  formula: 'Formula tree',
  dilemmas: 'Dilemma tree',
  graph: 'Implication graph',
  classes: 'Equivalence classes',
  rules: 'The simple rules',
  resolvents: 'Resolvents',
};

export function Figures({ figures }: { figures: readonly Figure[] }): ReactElement {
  // Layouts depend on the fonts.
  const fontsLoaded = useStore((store) => store.fontsLoaded);
  return (
    <div className="figures" key={String(fontsLoaded)}>
      {figures.map((figure) => (
        <section key={figure.kind} className={`practice-pane figure-${figure.kind}`} aria-label={TITLES[figure.kind]}>
          <h3 data-unexported>{TITLES[figure.kind]}</h3>
          {drawn(figure)}
        </section>
      ))}
    </div>
  );
}

function drawn(figure: Figure): ReactElement {
  switch (figure.kind) {
    case 'formula':
      return <FormulaPicture root={figure.root} />;
    case 'dilemmas':
      return <DilemmaPicture items={figure.items} />;
    case 'graph':
      return <GraphPicture {...figure} />;
    case 'classes':
      return <Classes rows={figure.rows} />;
    case 'rules':
      return <Scroller className="tables">{inOrder(figure.of.map(rulesTable))}</Scroller>;
    case 'resolvents':
      return <Scroller className="tables">{table(figure.cells)}</Scroller>;
  }
}

/** The first row and the first column are headings. */
function table([head, ...body]: readonly (readonly MathText[])[], caption?: MathText): ReactElement {
  const row = (cells: readonly MathText[], isHead = false): ReactElement =>
    createElement(
      'tr',
      null,
      ...cells.map((text, i) =>
        createElement(text.length > 0 && (isHead || i === 0) ? 'th' : 'td', null, createElement(Formula, { text })),
      ),
    );
  return (
    <table>
      {caption && (
        <caption>
          <Formula text={caption} />
        </caption>
      )}
      <thead>{row(head, true)}</thead>
      <tbody>{inOrder(body.map((cells) => row(cells)))}</tbody>
    </table>
  );
}

function rulesTable(kind: TripletKind): ReactElement {
  const schemas = RULES.filter((rule) => rule.kind === kind).map(schemaOf);
  const rows = schemas.map(({ name, premise, conclusions }) => [[name], premise, joined(conclusions, ',  ')]);
  return table([[['rule'], ['if'], ['then']], ...rows], schemas[0].triplet);
}

/** Unlike the workbench's, the rows are not aligned by class: that would do the intersection for the student. */
function Classes({ rows }: { rows: readonly ClassesRow[] }): ReactElement {
  const pill = (members: readonly Piece[]): ReactElement =>
    createElement(
      'div',
      { className: members[0] === '1' ? 'class constant' : 'class' },
      ...members.map((member) => createElement(Formula, { text: [member], className: 'member' })),
    );
  return (
    <Scroller className="class-rows">
      {rows.map(({ role, label, classes }) => (
        <Fragment key={role}>
          <div className={`class-row-name ${role}`}>
            <Formula text={label} />
          </div>
          <div className="class-row">
            {classes ? inOrder(classes.map(pill)) : <div className="collapsed">⊥ contradiction</div>}
            {classes?.length === 0 && <span className="help">each literal is alone in its class</span>}
          </div>
        </Fragment>
      ))}
    </Scroller>
  );
}
