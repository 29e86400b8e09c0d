import { Tabs } from 'radix-ui';
import { type ReactElement, useEffect } from 'react';
import { Modal } from '../parts/Modal.tsx';
import { setState, useStore } from '../state/store.ts';
import { Fault } from './FormParts.tsx';
import { RunPictureForm } from './RunPictureForm.tsx';
import { SlidesForm } from './SlidesForm.tsx';
import { TraceForm } from './TraceForm.tsx';
import { WorksheetForm } from './worksheet/WorksheetForm.tsx';
import './export.css';

const OF_A_RUN = { Picture: RunPictureForm, Slides: SlidesForm, Trace: TraceForm };

export default function ExportDialog({ onClose }: { onClose: () => void }): ReactElement {
  const runId = useStore(({ info }) => info?.id);
  const input = useStore((store) => store.input);
  useEffect(() => setState({ playing: false }), []);
  return (
    <Modal title="Export" onClose={onClose}>
      <Tabs.Root defaultValue="Picture">
        <Tabs.List className="tabs export-tabs">
          {[...Object.keys(OF_A_RUN), 'Worksheet'].map((name) => (
            <Tabs.Trigger key={name} value={name}>
              {name}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {Object.entries(OF_A_RUN).map(([name, Form]) => (
          <Tabs.Content key={name} value={name} className="export" tabIndex={-1}>
            {runId === undefined ? <Fault text="There is no run to export yet." /> : <Form key={runId} />}
          </Tabs.Content>
        ))}
        <Tabs.Content value="Worksheet" className="export" tabIndex={-1}>
          <WorksheetForm input={input} />
        </Tabs.Content>
      </Tabs.Root>
    </Modal>
  );
}
