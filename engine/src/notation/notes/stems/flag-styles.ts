import { point } from '../../../base/index.ts';
import {
  Stencil,
  grownPolygon,
  lineStencil,
  polygonStencil,
  stencilType,
} from '../../../drawing/index.ts';
import { magnification } from '../../../fonts/index.ts';
import { Callback, type Grob, P, grobType, pureCallback } from '../../../interpret/index.ts';
import { grobGlyph, penWidth } from '../../../layout/index.ts';
import { type Definition, T, primitive } from '../../../scheme/index.ts';
import { flagGlyphName, flagStencil, printFlag, stemOfFlag, strokeGlyph } from './flag.ts';
import { stemDirection, stemLog } from './heads.ts';

/** Lengths are in the staff spaces of the font, and angles in degrees from the horizontal. */
interface StraightFlag {
  readonly thickness: number;
  readonly spacing: number;
  readonly up: readonly [angle: number, length: number];
  readonly down: readonly [angle: number, length: number];
}

const STRAIGHT_FLAGS: Readonly<Record<string, StraightFlag>> = {
  'modern-straight-flag': { thickness: 0.55, spacing: 1, up: [-18, 1.1], down: [22, 1.2] },
  'old-straight-flag': { thickness: 0.55, spacing: 1, up: [-45, 1.2], down: [45, 1.4] },
  'flat-flag': { thickness: 0.55, spacing: 1, up: [0, 1], down: [0, 1] },
};

function straightFlag(flag: Grob, shape: StraightFlag): Stencil {
  const stem = stemOfFlag(flag);
  const direction = stemDirection(stem);
  const size = magnification(flag.number(P.fontSize)) * flag.layout.number('staff-space');
  const pen = penWidth(stem);
  const [degrees, length] = direction > 0 ? shape.up : shape.down;
  const angle = (degrees * Math.PI) / 180;
  const reach = length * size + pen / 2;
  const run = point(reach * Math.cos(angle), reach * Math.sin(angle));
  const depth = -direction * shape.thickness * size;
  const corners = [point(0, 0), run, point(run.x, run.y + depth), point(0, depth)];
  const stroke = polygonStencil(grownPolygon(corners, -pen / 4), pen / 2);
  const step = -direction * shape.spacing * size;
  const strokes = Array.from({ length: Math.max(1, stemLog(stem) - 2) }, (_, i) =>
    stroke.moved(-pen / 2, (direction * pen) / 2 + i * step),
  );
  if (flag.get(P.strokeStyle) === 'grace') {
    const from = point(-run.x / 2, run.y + step + depth - (direction * pen) / 2);
    strokes.push(lineStencil(from, point(run.x, run.y + (direction * reach) / 2), pen));
  }
  return Stencil.combine(strokes);
}

function glyphFlag(name: string, style: string): Callback<Stencil> {
  return pureCallback(name, P.stencil, (flag) =>
    flagStencil(flag, flagGlyphName(flag, style), style),
  );
}

/** The values for `Flag.stencil`, and the procedures that make more of them. */
export const FLAG_STYLES: readonly Definition[] = [
  ...Object.entries(STRAIGHT_FLAGS).map(([name, shape]) =>
    pureCallback(name, P.stencil, (flag) => straightFlag(flag, shape)),
  ),
  pureCallback('default-flag', P.stencil, printFlag),
  pureCallback('no-flag', P.stencil, () => Stencil.EMPTY),
  glyphFlag('normal-flag', ''),
  glyphFlag('mensural-flag', 'mensural'),
  primitive('glyph-flag', [T.string], T.procedure, (_cx, style) => glyphFlag('glyph-flag', style)),
  primitive(
    'retrieve-glyph-flag',
    [T.string, T.string, T.string, grobType],
    stencilType,
    (_cx, style, side, form, flag) =>
      grobGlyph(flag, `flags.${style}${side}${form}${stemLog(stemOfFlag(flag))}`),
  ),
  primitive(
    'add-stroke-glyph',
    [stencilType, grobType, T.string, T.any, T.string],
    stencilType,
    (_cx, stencil, grob, side, stroke, style) =>
      T.string.test(stroke)
        ? stencil.plus(strokeGlyph(grob, style, side, T.string.decode(stroke)))
        : stencil,
  ),
  primitive(
    'create-glyph-flag',
    [T.string, T.string, grobType],
    stencilType,
    (_cx, style, form, flag) => {
      const stem = stemOfFlag(flag);
      const side = stemDirection(stem) > 0 ? 'u' : 'd';
      return flagStencil(flag, `flags.${style}${side}${form}${stemLog(stem)}`, style);
    },
  ),
  primitive(
    'straight-flag',
    [T.number, T.number, T.number, T.number, T.number, T.number],
    T.procedure,
    (_cx, thickness, spacing, upAngle, upLength, downAngle, downLength) =>
      new Callback('straight-flag', P.stencil, (flag) =>
        straightFlag(flag, {
          thickness,
          spacing,
          up: [upAngle, upLength],
          down: [downAngle, downLength],
        }),
      ),
  ),
];
