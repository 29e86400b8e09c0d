import { Maximize2, Minimize2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import {
  type ComponentType,
  createContext,
  type ReactElement,
  type ReactNode,
  Suspense,
  useContext,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { useFocusKeeper } from '../parts/focus.ts';
import { byValue } from '../parts/reuse.ts';
import { getState, setState, useStore } from '../state/store.ts';
import { setViewOptions } from '../state/views.ts';
import { TabStrip } from './TabStrip.tsx';
import { ViewBoundary } from './ViewBoundary.tsx';

export interface Tab {
  readonly id: string;
  /** The heading, and the region's accessible name. */
  readonly title: string;
  readonly View: ComponentType;
  /** The view writes its own heading, through PaneTools. */
  readonly ownsHeading?: boolean;
}

const ToolSlot = createContext<HTMLElement | null>(null);

/** Puts a view's controls or summary into its pane's header. */
export function PaneTools({ children }: { children: ReactNode }): ReactNode {
  const slot = useContext(ToolSlot);
  return slot && createPortal(children, slot);
}

/** `all` is the one pane of a small screen. */
export const showTab = (pane: string, tab: string): void =>
  setState({ tabs: { ...getState().tabs, [pane]: tab, all: tab } });

export const Pane = byValue(function Pane({ id, tabs }: { id: string; tabs: readonly Tab[] }): ReactElement {
  const chosen = useStore((store) => store.tabs[id]);
  const tab = tabs.find((each) => each.id === chosen) ?? tabs[0];
  const maximised = useStore(({ viewOptions }) => viewOptions.maximised === tab.id);
  const [slot, setSlot] = useState<HTMLElement | null>(null);
  const section = useRef<HTMLElement>(null);
  useFocusKeeper(section);
  const choose = (next: string): void => {
    showTab(id, next);
    if (maximised) setViewOptions({ maximised: next });
  };
  const body = (
    <ToolSlot value={slot}>
      <ViewBoundary key={tab.id}>
        <Suspense>
          <tab.View />
        </Suspense>
      </ViewBoundary>
    </ToolSlot>
  );
  return (
    <Tabs.Root value={tab.id} onValueChange={choose} asChild>
      <section
        className={`pane pane-${tab.id} ${maximised ? 'maximised' : ''}`}
        aria-label={tab.title}
        ref={section}
        tabIndex={-1}
      >
        <div className="pane-head">
          {tabs.length > 1 && <TabStrip tabs={tabs} chosen={tab.id} />}
          {tabs.length === 1 && !tab.ownsHeading && <h2>{tab.title}</h2>}
          <div className="pane-tools" ref={setSlot} />
          <button
            type="button"
            className="quiet maximise"
            aria-label={`${maximised ? 'Restore' : 'Maximise'} this pane`}
            title={maximised ? 'Restore (Esc)' : 'Maximise'}
            onClick={() => setViewOptions({ maximised: maximised ? undefined : tab.id })}
          >
            {maximised ? <Minimize2 size={13} /> : <Maximize2 size={13} />}
          </button>
        </div>
        {tabs.length > 1 ? (
          <Tabs.Content className="pane-body" value={tab.id} tabIndex={undefined}>
            {body}
          </Tabs.Content>
        ) : (
          <div className="pane-body">{body}</div>
        )}
      </section>
    </Tabs.Root>
  );
});
