import './why.css';

export { ArgumentView } from './ArgumentView.tsx';
export { DerivationView, ResolutionProofView } from './ProofGraphs.tsx';
export { TruthTableView } from './TruthTableView.tsx';
