// Where the stroke through a figure lies, in staff spaces at font size 0. The figures are LilyPond's.

/** How far it passes the figure on each side. Across the head of a 6 it is longer. */
export function slashOverhang(figure: number, isForward: boolean): number {
  return figure === 6 && !isForward ? 0.5 : 0.25;
}

/** How far above the middle it lies, to keep off the strokes of the figure itself. */
export function slashRise(figure: number, isForward: boolean): number {
  if (isForward) return figure === 2 || figure === 3 ? 0.2 : 0;
  return figure === 6 ? 0.15 : 0;
}
