import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { merged, NO_PROGRESS, type Progress, readProgress } from '../../course/practice/progress.ts';

const TROUBLES = {
  unsaved: 'This browser’s storage is full or blocked, so your progress lasts only until you close or reload this tab.',
  newer:
    'Your stored progress comes from a newer version of Dilemma and is left as it is. What you solve here is not saved.',
  damaged: 'Your stored progress could not be read, so the count starts afresh. A copy of it is kept.',
};

interface KeptProgress {
  readonly useProgress: UseBoundStore<StoreApi<{ progress: Progress; trouble?: string }>>;
  readonly synchronise: (change: (progress: Progress) => Progress) => void;
}

/** Progress that lives under a key of `localStorage`, and is the same in every tab. */
export function keepProgress(key: string): KeptProgress {
  const useProgress = create<{ progress: Progress; trouble?: string }>(() => ({ progress: NO_PROGRESS }));

  /** Merges what is stored with what this tab has, makes a change, and stores whatever the storage lacks. */
  function synchronise(change = (progress: Progress): Progress => progress): void {
    let { progress, trouble } = useProgress.getState();
    let stored: ReturnType<typeof readProgress> | undefined;
    let text: string | null = null;
    try {
      text = localStorage.getItem(key);
      stored = text === null ? NO_PROGRESS : readProgress(text);
    } catch {
      // Blocked: the write below fails too, and says so.
    }
    progress = change(typeof stored === 'object' ? merged(progress, stored) : progress);
    try {
      if (stored === 'damaged') localStorage.setItem(`${key}.unreadable`, String(text));
      const fresh = JSON.stringify(progress);
      if (stored !== 'newer' && fresh !== (text ?? (stored && JSON.stringify(NO_PROGRESS))))
        localStorage.setItem(key, fresh);
      if (typeof stored === 'string') trouble = TROUBLES[stored];
      else if (trouble !== TROUBLES.damaged) trouble = undefined;
    } catch {
      trouble = TROUBLES.unsaved;
    }
    useProgress.setState({ progress, trouble });
  }

  synchronise();
  // If two tabs write at the same instant, the one that was overwritten hears of it here, and puts its marks back.
  window.addEventListener('storage', (event) => event.key === key && event.newValue !== null && synchronise());
  return { useProgress, synchronise };
}
