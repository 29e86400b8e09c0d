import { Plus, X } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { GENERATORS } from '../../../logic/generate/generators.ts';
import { MAX_TEXT_BYTES } from '../../../logic/limits.ts';
import type { Goal } from '../../../logic/problem.ts';
import { areLinked } from '../../../run/compare/address.ts';
import { generatorOf, type ProblemFile } from '../../../run/compare/experiment.ts';
import { withWorker } from '../../state/crew.ts';
import { getState, notify } from '../../state/store.ts';
import { type Draft, type FamilyDraft, newFamily } from './draft.ts';
import { drops } from './page.ts';
import { filesAtHand } from './request.ts';
import { TextField } from './TextField.tsx';

interface ProblemFieldsProps {
  readonly draft: Draft;
  /** A new problem then replaces the one before. */
  readonly onlyOne: boolean;
  readonly onChange: (change: (before: Draft) => Draft) => void;
}

/** A name stands for one text for as long as the page lives, since a link may hold nothing but the name. */
function keepAtHand(file: ProblemFile): ProblemFile {
  let { name } = file;
  for (let number = 2; (filesAtHand.get(name) ?? file.text) !== file.text; number++) name = `${file.name} (${number})`;
  filesAtHand.set(name, file.text);
  return { ...file, name };
}

export function ProblemFields({ draft: { families, files }, onlyOne, onChange }: ProblemFieldsProps): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [isReading, setIsReading] = useState(false);
  const change = (part: Partial<Draft>): void => onChange((before) => ({ ...before, ...part }));
  const addFile = (given: ProblemFile): void => {
    const file = keepAtHand(given);
    onChange((before) =>
      onlyOne
        ? { ...before, families: [], files: [file] }
        : { ...before, files: [...before.files.filter(({ name }) => name !== file.name), file] },
    );
  };
  const addOwn = (): void => addFile({ name: 'Workbench', text: getState().input, goal: getState().method.goal });
  const addFamily = (): void => {
    const family = newFamily(GENERATORS[0].id);
    change(onlyOne ? { families: [family], files: [] } : { families: [...families, family] });
  };
  const read = async (chosen: readonly File[]): Promise<void> => {
    const refusals: string[] = [];
    setIsReading(true);
    for (const file of onlyOne ? chosen.slice(0, 1) : chosen) {
      try {
        // One byte past the limit is enough for the reader to refuse the file.
        const bytes = new Uint8Array(await file.slice(0, MAX_TEXT_BYTES + 1).arrayBuffer());
        addFile({ name: file.name, text: await withWorker((api) => api.decode(bytes)), goal: 'sat' });
      } catch (error) {
        refusals.push(`${file.name} was not added: ${(error as Error).message}`);
      }
    }
    setIsReading(false);
    notify(refusals.length > 0 ? { tone: 'error', text: refusals.join(' ') } : undefined);
  };
  useEffect(() => {
    drops.take = (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      if (event.type === 'drop') read([...event.dataTransfer.files]);
    };
    return () => {
      drops.take = undefined;
    };
  });
  const linked = areLinked(files);
  return (
    <fieldset aria-busy={isReading}>
      <legend>{onlyOne ? 'Problem' : 'Problems'}</legend>
      {families.map((family, i) => (
        <FamilyFields
          key={i}
          family={family}
          onChange={(changed) => change({ families: families.with(i, changed) })}
          onRemove={() => change({ families: families.toSpliced(i, 1) })}
        />
      ))}
      {files.map((file, i) => (
        <div key={file.name} className="problem-file">
          <span title={file.name}>
            {file.name} {!linked[i] && <span className="help">too large for a link</span>}
          </span>
          <select
            aria-label={`Question for ${file.name}`}
            value={file.goal}
            onChange={({ target }) => change({ files: files.with(i, { ...file, goal: target.value as Goal }) })}
          >
            <option value="sat">Satisfiable?</option>
            <option value="valid">Valid?</option>
          </select>
          <Remove name={file.name} onClick={() => change({ files: files.toSpliced(i, 1) })} />
        </div>
      ))}
      <div className="problem-sources">
        <button type="button" className="quiet" onClick={addFamily}>
          <Plus size={14} /> Generator
        </button>
        <button type="button" className="quiet" onClick={() => picker.current?.click()}>
          <Plus size={14} /> {onlyOne ? 'File' : 'Files'}
        </button>
        <button type="button" className="quiet" onClick={addOwn}>
          <Plus size={14} /> Workbench’s text
        </button>
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={!onlyOne}
        onChange={({ target }) => {
          read([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <p className="help">
        {isReading && 'Reading… '}
        {onlyOne ? 'A file can be dropped here.' : 'Write 4,6,8 or 4..8 or 4..8/2. Files can be dropped here.'}
      </p>
    </fieldset>
  );
}

function Remove({ name, onClick }: { name: string; onClick: () => void }): ReactElement {
  return (
    <button type="button" className="quiet" aria-label={`Remove ${name}`} onClick={onClick}>
      <X size={14} />
    </button>
  );
}

interface FamilyFieldsProps {
  readonly family: FamilyDraft;
  readonly onChange: (family: FamilyDraft) => void;
  readonly onRemove: () => void;
}

function FamilyFields({ family, onChange, onRemove }: FamilyFieldsProps): ReactElement {
  const { title, size, extra, seeded } = generatorOf(family.generator);
  const field = (name: keyof FamilyDraft, label: string): ReactElement => (
    <TextField label={label} value={family[name]} onChange={(text) => onChange({ ...family, [name]: text })} />
  );
  return (
    <div className="family">
      <div className="family-head">
        <select
          aria-label="Generator"
          value={family.generator}
          onChange={({ target }) => onChange(newFamily(target.value))}
        >
          {GENERATORS.map((each) => (
            <option key={each.id} value={each.id}>
              {each.title}
            </option>
          ))}
        </select>
        <Remove name={title} onClick={onRemove} />
      </div>
      <div className="family-fields">
        {field('size', size.label)}
        {extra && field('extra', extra.label)}
        {seeded && field('seed', 'Seed')}
      </div>
    </div>
  );
}
