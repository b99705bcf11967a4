export { type Bitmap, UNIT_SQUARE, pngSize } from './bitmap.ts';
export { type LabelledPage, PAGE_LABELS, SCORE_SYSTEMS } from './book-services.ts';
export { BLACK, WHITE, colorToScheme, cssColor, toColor } from './color.ts';
export { DRAWING_DEFINITIONS } from './definitions.ts';
export {
  boxed,
  circled,
  frameStencil,
  ovalled,
  parenthesized,
  squareBracket,
  whitedOut,
} from './frames.ts';
export type { Color, Ink, InkSource, Stroke } from './ink.ts';
export {
  MarkupCommand,
  MarkupListCommand,
  markupCommand,
  markupDefinitions,
  markupListCommand,
} from './markup/command.ts';
export { interpretMarkup, interpretMarkupList } from './markup/interpret.ts';
export { withLeading } from './markup/paragraphs.ts';
export { markupToString } from './markup/plain-text.ts';
export { MarkupStyle, type PropertySource, textDefaultsVariable } from './markup/style.ts';
export { performTextReplacements } from './markup/text.ts';
export { inkExtent, stencilSkylines } from './outline-skylines.ts';
export {
  Pen,
  arcCurves,
  circleStencil,
  closedCurves,
  ellipseStencil,
  grownPolygon,
  tieStencil,
  tracePath,
} from './paths.ts';
export { stencilMaker } from './shape-definitions.ts';
export {
  boxStencil,
  crescentStencil,
  glyphStencil,
  lineStencil,
  polygonStencil,
  roundStroke,
} from './shapes.ts';
export { stackLines, stackPair } from './stack.ts';
export { Stencil, stencilType } from './stencil.ts';
export { Transform } from './transform.ts';
export * as markup from './commands/index.ts';
export { drawPostScript } from './postscript/program.ts';
export { digestInk, survey } from './survey.ts';
export { type Detail, InkPacker } from './packing.ts';
export type { Parcel } from './parcel.ts';
export { InkUnpacker } from './unpacking.ts';
export { slashOverhang, slashRise } from './commands/slash-figures.ts';
