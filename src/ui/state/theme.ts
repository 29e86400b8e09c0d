import { create } from 'zustand';

const KEY = 'dilemma.theme';
const system = matchMedia('(prefers-color-scheme: dark)');

function chosenTheme(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

const wantsDark = (): boolean => (chosenTheme() ?? (system.matches ? 'dark' : 'light')) === 'dark';

export const useTheme = create<{ dark: boolean }>(() => ({ dark: false }));

function apply(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  useTheme.setState({ dark });
}

export function watchTheme(): void {
  apply(wantsDark());
  system.addEventListener('change', () => apply(wantsDark()));
}

/** Going back to the system's theme forgets the choice, so the page follows the system again. */
export function toggleTheme(): void {
  const dark = !useTheme.getState().dark;
  apply(dark);
  try {
    if (dark === system.matches) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, dark ? 'dark' : 'light');
  } catch {
    // Without storage the choice lasts until the next reload.
  }
}
