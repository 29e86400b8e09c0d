export { FlipsView } from './FlipsView.tsx';
export { KindsView } from './KindsView.tsx';
