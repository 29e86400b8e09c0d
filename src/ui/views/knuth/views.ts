export { MoveCodesView } from './MoveCodesView.tsx';
export { WatchersView } from './WatchersView.tsx';
export { WatchListsView } from './WatchListsView.tsx';
