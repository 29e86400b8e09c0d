/** The publications that the lessons teach. The lessons' words are Dilemma's own. */
export const SOURCES = {
  harder: {
    authors: 'Jannis Harder',
    title: 'Development of a SAT Solver',
    where: 'bachelor’s thesis, Universität zu Lübeck, 2014',
  },
  biere: {
    authors: 'Armin Biere',
    title: 'Modern SAT Solvers, Part A',
    where: 'Vienna Winter School on Verification, 2012',
  },
  donovan: {
    authors: 'Callum Donovan',
    title: 'Implementing SAT Algorithms in Software',
    where: 'dissertation, Swansea University, 2020',
  },
  smith: {
    authors: 'Douglas R. Smith and Stephen Westfold',
    title: 'Synthesis of Propositional Satisfiability Solvers',
    where: 'slides, Kestrel Institute',
  },
  sinz: {
    authors: 'Carsten Sinz and Tomáš Balyo',
    title: 'Practical SAT Solving',
    where: 'lecture 6, 2018',
  },
} as const;

export type SourceId = keyof typeof SOURCES;
