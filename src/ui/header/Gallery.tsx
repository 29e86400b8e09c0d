import { type ReactElement, useId, useState } from 'react';
import { SHELVES } from '../../course/examples.ts';
import { type Control, GENERATORS, type Generator } from '../../logic/generate/generators.ts';
import { closeDialog, Modal } from '../parts/Modal.tsx';
import { getState } from '../state/store.ts';
import { loadExample } from '../state/work.ts';
import './gallery.css';

const SEED: Control = { label: 'Seed', min: 1, max: 999, initial: 1 };
const GENERATED = 'Generators';

const idOf = (title: string): string => `shelf-${encodeURIComponent(title)}`;

/** The focus goes along, so that the keyboard carries on from there. */
function showShelf(title: string): void {
  const shelf = document.getElementById(idOf(title));
  shelf?.scrollIntoView({ block: 'start' });
  shelf?.querySelector<HTMLElement>('button, input')?.focus({ preventScroll: true });
}

export default function Gallery(): ReactElement {
  return (
    <Modal title="Examples" wide>
      <nav className="shelf-index" aria-label="Shelves">
        {[...SHELVES.map(({ title }) => title), GENERATED].map((title) => (
          <button key={title} type="button" className="button" onClick={() => showShelf(title)}>
            {title}
          </button>
        ))}
      </nav>
      {SHELVES.map(({ title, examples }) => (
        <section key={title} id={idOf(title)} className="shelf-section">
          <h3>{title}</h3>
          <div className="shelf">
            {examples.map((example) => (
              <button
                key={example.id}
                type="button"
                className="choice"
                onClick={() => {
                  loadExample(example.input, example.method);
                  closeDialog();
                }}
              >
                <strong>{example.title}</strong>
                <span className="help">{example.shows}</span>
              </button>
            ))}
          </div>
        </section>
      ))}
      <section id={idOf(GENERATED)} className="shelf-section">
        <h3>{GENERATED}, for the current algorithm</h3>
        <div className="shelf">
          {GENERATORS.map((generator) => (
            <GeneratorCard key={generator.id} generator={generator} />
          ))}
        </div>
      </section>
    </Modal>
  );
}

function GeneratorCard({ generator }: { generator: Generator }): ReactElement {
  const [size, setSize] = useState(generator.size.initial);
  const [extra, setExtra] = useState(generator.extra?.initial ?? 0);
  const [seed, setSeed] = useState(SEED.initial);
  return (
    <form
      className="generator"
      aria-label={generator.title}
      onSubmit={(event) => {
        event.preventDefault();
        const { algorithm, settings } = getState().method;
        loadExample(generator.generate(size, extra, seed), { algorithm, settings, goal: generator.goal });
        closeDialog();
      }}
    >
      <strong>{generator.title}</strong>
      <span className="help">{generator.shows}</span>
      <NumberControl control={generator.size} value={size} onChange={setSize} />
      {generator.extra && <NumberControl control={generator.extra} value={extra} onChange={setExtra} />}
      {generator.seeded && <NumberControl control={SEED} value={seed} onChange={setSeed} />}
      <button type="submit" className="button">
        Generate
      </button>
    </form>
  );
}

function NumberControl({
  control,
  value,
  onChange,
}: {
  control: Control;
  value: number;
  onChange: (value: number) => void;
}): ReactElement {
  const id = useId();
  const { label, min, max } = control;
  return (
    <div className="number-control">
      <label htmlFor={id}>
        {label} <span className="help">{`${min}–${max}`}</span>
      </label>
      <input
        id={id}
        type="number"
        required
        min={min}
        max={max}
        defaultValue={value}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
    </div>
  );
}
