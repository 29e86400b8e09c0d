import { lazyTabs, type Picker, PSEUDOCODE, STEPS } from '../../workbench/picks.ts';

const tab = lazyTabs(() => import('./views.tsx'));

const TREE = tab('conversion', 'Formula', 'ConversionTreeView');
const WORKING = tab('working', 'This step', 'WorkingView');
const SIZES = tab('sizes', 'Sizes', 'SizesView');
const LAW = tab('law', 'Law', 'LawView');

export const picks: Picker = (_, phase, info) => {
  const hasTree = info?.syntax === 'formula' || info?.method.goal === 'valid';
  const beside = phase === 'end' ? [SIZES, WORKING] : [WORKING, SIZES];
  return {
    picture: [hasTree ? TREE : WORKING],
    state: hasTree ? beside : [SIZES],
    why: [LAW],
    reference: [PSEUDOCODE, STEPS],
    stateSize: 38,
    withoutWhy: true,
  };
};
