const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'cross', 'star', 'wye'] as const;
const COLOURS = 12;

export const colourOf = (series: number): string => `var(--series-${series % COLOURS})`;
export const shapeOf = (series: number): (typeof SHAPES)[number] => SHAPES[series % SHAPES.length];
