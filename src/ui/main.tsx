import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './styles/theme.css';
import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { loadFonts } from './parts/measure.ts';
import { watchAddress } from './state/address.ts';
import { watchAnswers } from './state/examination.ts';
import { watchKeys } from './state/keys.ts';
import { prepareForOffline } from './state/offline.ts';
import { watchSelection } from './state/selection.ts';
import { watchTheme } from './state/theme.ts';

watchTheme();
watchKeys();
watchAnswers();
watchSelection();
prepareForOffline();
watchAddress();
loadFonts();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
