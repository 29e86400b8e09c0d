import { CircleHelp, FolderOpen, Moon, Presentation, Save, Sun } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useRef } from 'react';
import { formatRoute } from '../../run/link.ts';
import { ExportButton } from '../export/ExportButton.tsx';
import { PAGES } from '../pages/pages.ts';
import { Flyout } from '../parts/Flyout.tsx';
import { IconButton } from '../parts/IconButton.tsx';
import { openFile } from '../state/open-file.ts';
import { startPresenting } from '../state/presenting.ts';
import { useRoute } from '../state/route.ts';
import { setState, useStore } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { MatteredSwitch } from './MatteredSwitch.tsx';
import { AlgorithmMenu, SettingsMenu } from './MethodMenus.tsx';
import './header.css';

const Gallery = lazy(() => import('./Gallery.tsx'));
const SharePanel = lazy(() => import('./SharePanel.tsx'));
const SavedWork = lazy(() => import('../library/SavedWork.tsx'));
const Help = lazy(() => import('./Help.tsx'));

export function Header(): ReactElement {
  const dialog = useStore((store) => store.dialog);
  const dark = useTheme((theme) => theme.dark);
  const current = useRoute((route) => route.page);
  const isWorkbench = current === undefined;
  return (
    <header className="header">
      <h1>
        <svg width="22" height="24" viewBox="2 0 20 24" aria-hidden="true">
          <path d="M12 2 20 12 12 22 4 12Z" />
        </svg>
        <span>Dilemma</span>
      </h1>
      <nav aria-label="Pages">
        {/* biome-ignore lint/a11y/useValidAnchor: the workbench's address is the empty fragment */}
        <a
          href="#"
          aria-current={isWorkbench ? 'page' : undefined}
          onClick={(event) => isWorkbench && event.preventDefault()}
        >
          Workbench
        </a>
        {PAGES.map(({ id, title }) => (
          <a key={id} href={formatRoute({ page: id, params: {} })} aria-current={id === current ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      {isWorkbench && (
        <div className="header-method">
          <AlgorithmMenu />
          <SettingsMenu />
          <MatteredSwitch />
        </div>
      )}
      {isWorkbench && <WorkbenchActions />}
      <div className="header-tools">
        <IconButton label={dark ? 'Light theme' : 'Dark theme'} onClick={toggleTheme}>
          {dark ? <Sun size={16} /> : <Moon size={16} />}
        </IconButton>
        <IconButton label="Help" title="Help (?)" onClick={() => setState({ dialog: 'help' })}>
          <CircleHelp size={16} />
        </IconButton>
      </div>
      <Suspense>
        {dialog === 'examples' && <Gallery />}
        {dialog === 'saved' && <SavedWork />}
        {dialog === 'help' && <Help />}
      </Suspense>
    </header>
  );
}

function WorkbenchActions(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="header-actions">
      <button type="button" className="button" onClick={() => setState({ dialog: 'examples' })}>
        Examples
      </button>
      <IconButton label="Open file" title="Open a file" onClick={() => picker.current?.click()}>
        <FolderOpen size={16} />
      </IconButton>
      <input
        type="file"
        hidden
        ref={picker}
        onChange={({ target }) => {
          if (target.files?.[0]) openFile(target.files[0]);
          target.value = '';
        }}
      />
      <IconButton label="Saved work" onClick={() => setState({ dialog: 'saved' })}>
        <Save size={16} />
      </IconButton>
      <IconButton label="Present" onClick={startPresenting}>
        <Presentation size={16} />
      </IconButton>
      <ExportButton />
      <Flyout label="Share" button="Share" align="end">
        <Suspense>
          <SharePanel />
        </Suspense>
      </Flyout>
    </div>
  );
}
