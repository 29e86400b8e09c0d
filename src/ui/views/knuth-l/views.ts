import './knuth-l.css';

export { CandidatesView } from './CandidatesView.tsx';
export { DegreesView } from './DegreesView.tsx';
export { ForestView } from './ForestView.tsx';
export { HandView, ListsView } from './ListViews.tsx';
