import './saturation.css';

export { AbstractionView } from './AbstractionView.tsx';
export { BddsView } from './BddsView.tsx';
export { DendrogramView } from './DendrogramView.tsx';
export { DomainsView } from './DomainsView.tsx';
export { EnvelopeView } from './EnvelopeView.tsx';
export { EquationsView } from './EquationsView.tsx';
export { LatticeView } from './LatticeView.tsx';
export { OrderView } from './OrderView.tsx';
export { StacksView } from './StacksView.tsx';
