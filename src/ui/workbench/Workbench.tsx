import { Fragment, type ReactElement } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useNarrow } from '../parts/use-narrow.ts';
import { useWorkbenchKeys } from '../state/keys.ts';
import { useStore } from '../state/store.ts';
import { arrangement, type Column, NARRATION, phaseOf } from './arrangement.ts';
import { Pane, type Tab } from './Pane.tsx';
import './workbench.css';

/** `compact` stacks the panes as on a small screen, for where the workbench has only part of a large one. */
export function Workbench({ compact = false }: { compact?: boolean }): ReactElement {
  useWorkbenchKeys();
  const info = useStore((store) => store.info);
  const isStale = useStore(({ refusal }) => refusal !== undefined);
  const isNarrow = useNarrow();
  const columns = arrangement(info, useStore(phaseOf));
  return (
    <div className={`workbench ${isStale ? 'stale' : ''}`}>
      {compact || isNarrow ? <Stacked columns={columns} /> : <Columns columns={columns} />}
    </div>
  );
}

function Columns({ columns }: { columns: readonly Column[] }): ReactElement {
  return (
    <Group>
      {columns.map((column, i) => (
        <Fragment key={column.id}>
          {i > 0 && <Separator className="separator" aria-label="Resize the columns" />}
          <Panel id={column.id} defaultSize={`${column.size}%`} minSize={180}>
            <Group orientation="vertical" key={column.slots.map(({ size }) => size).join()}>
              {column.slots.map((slot, j) => (
                <Fragment key={slot.id}>
                  {j > 0 && <Separator className="separator" aria-label="Resize the panes" />}
                  <Panel id={slot.id} defaultSize={`${slot.size}%`} minSize={38}>
                    <Pane id={slot.id} tabs={slot.tabs} />
                  </Panel>
                </Fragment>
              ))}
            </Group>
          </Panel>
        </Fragment>
      ))}
    </Group>
  );
}

/** On a small screen the narration stays, and all the rest are tabs, the pictures first. */
function Stacked({ columns: [problem, pictures, explanation] }: { columns: readonly Column[] }): ReactElement {
  const all = [pictures, problem, explanation].flatMap(({ slots }) => slots).flatMap((slot) => slot.tabs);
  const leads = ({ id }: Tab): boolean => id === all[0].id || id === 'input' || id === 'answer';
  const tabs = [...all.filter(leads), ...all.filter((tab) => !leads(tab) && tab !== NARRATION)];
  return (
    <div className="stacked">
      <Pane id="all" tabs={tabs} />
      <Pane id="narration" tabs={[NARRATION]} />
    </div>
  );
}
