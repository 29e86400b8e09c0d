import { useStore } from '../state/store.ts';
import { narrowerThan } from './use-narrow.ts';

const usePhone = narrowerThan(700);

/** Whether the views are presented in large type, where a pane holds much less. */
export function useOnStage(): boolean {
  const isPhone = usePhone();
  return useStore(({ presenting }) => presenting) && !isPhone;
}
