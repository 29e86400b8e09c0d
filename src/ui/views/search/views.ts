export { GraphView } from './GraphView.tsx';
export { ResolutionView, VisitsView } from './ListViews.tsx';
export { ScoresView } from './ScoresView.tsx';
export { SearchTreeView } from './SearchTreeView.tsx';
export { SimplifiedView } from './SimplifiedView.tsx';
export { EarlierTrailsView, TrailView } from './TrailViews.tsx';
