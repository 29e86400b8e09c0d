import { CircleHelp, Moon, Sun } from 'lucide-react';
import { lazy, type ReactElement, Suspense, useRef } from 'react';
import { Flyout } from '../parts/Flyout.tsx';
import { setState, useStore } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { openFile } from '../state/work.ts';
import { MatteredSwitch } from './MatteredSwitch.tsx';
import { AlgorithmMenu, SettingsMenu } from './MethodMenus.tsx';
import { SharePanel } from './SharePanel.tsx';
import './header.css';

const Gallery = lazy(() => import('./Gallery.tsx'));
const Help = lazy(() => import('./Help.tsx'));

export function Header(): ReactElement {
  const dialog = useStore((store) => store.dialog);
  const dark = useTheme((theme) => theme.dark);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <header className="header">
      <h1>
        <svg width="22" height="24" viewBox="2 0 20 24" aria-hidden="true">
          <path d="M12 2 20 12 12 22 4 12Z" />
        </svg>
        <span>Dilemma</span>
      </h1>
      <nav className="wide-only">
        <a href="./" aria-current="page" onClick={(event) => event.preventDefault()}>
          Workbench
        </a>
      </nav>
      <AlgorithmMenu />
      <SettingsMenu />
      <MatteredSwitch />
      <div className="header-actions">
        <button type="button" className="button" onClick={() => setState({ dialog: 'examples' })}>
          Examples
        </button>
        <button type="button" className="button" onClick={() => picker.current?.click()}>
          Open file
        </button>
        <input
          type="file"
          hidden
          ref={picker}
          onChange={({ target }) => {
            if (target.files?.[0]) openFile(target.files[0]);
            target.value = '';
          }}
        />
        <Flyout label="Share" button="Share" align="end">
          <SharePanel />
        </Flyout>
        <button
          type="button"
          className="button icon"
          aria-label={dark ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        >
          {dark ? <Sun size={16} /> : <Moon size={16} />}
        </button>
        <button
          type="button"
          className="button icon"
          aria-label="Help"
          title="Help (?)"
          onClick={() => setState({ dialog: 'help' })}
        >
          <CircleHelp size={16} />
        </button>
      </div>
      <Suspense>
        {dialog === 'examples' && <Gallery />}
        {dialog === 'help' && <Help />}
      </Suspense>
    </header>
  );
}
