import type { Figure } from '../../../course/practice/exercise.ts';
import type { Diagram } from '../diagrams/diagram.ts';
import { dilemmaDiagram } from '../diagrams/dilemmas.ts';
import { implicationDiagram } from '../diagrams/graphs.ts';
import { formulaDiagram } from '../diagrams/trees.ts';

export type Drawing = Figure & { kind: 'formula' | 'dilemmas' | 'graph' };

/** Whether an exercise's figure is a tree or a graph with something to see in it. */
export function isDrawing(figure: Figure): figure is Drawing {
  if (figure.kind === 'graph') return figure.graph.edges.length > 0;
  return figure.kind === 'dilemmas' ? figure.items.length > 0 : figure.kind === 'formula';
}

export function diagramOf(drawing: Drawing): Diagram {
  if (drawing.kind === 'formula') return formulaDiagram(drawing.root);
  return drawing.kind === 'graph'
    ? implicationDiagram(drawing.graph, drawing.showsLevels)
    : dilemmaDiagram(drawing.items);
}
