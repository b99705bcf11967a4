import { type Compilation, once } from '../../base/index.ts';
import { type Fonts, fontsOf } from '../../fonts/index.ts';
import { OutputDefinition } from '../../music/index.ts';
import type { Stencil } from '../stencil.ts';
import { Canvas } from './canvas.ts';
import { compositeOperators } from './composites.ts';
import { graphicsOperators } from './graphics.ts';
import { languageOperators } from './language.ts';
import { letteringOperators } from './lettering.ts';
import { Machine, type Operators } from './machine.ts';
import { matrixOperators } from './matrices.ts';
import { Unsupported } from './objects.ts';
import { pictureOperators } from './pictures.ts';

export const operators: () => Operators = once((): Operators => ({
  ...languageOperators(),
  ...compositeOperators(),
  ...graphicsOperators(),
  ...matrixOperators(),
  ...letteringOperators(),
  ...pictureOperators(),
}));

/** What a PostScript program paints, up to the first operator that is not known here. */
export function drawPostScript(
  cx: Compilation,
  source: string,
  penWidth: number,
  layout: OutputDefinition = new OutputDefinition('layout'),
): Stencil {
  const canvas = new Canvas(penWidth);
  const fonts = (): Fonts => fontsOf(cx, layout);
  try {
    new Machine(canvas, fonts, operators(), cx.host.inflate).runProgram(source);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    cx.diagnostics.unsupported(error.message, cx.location);
  }
  return canvas.stencil;
}
