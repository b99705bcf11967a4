import { Interval, X, Y, appendTo } from '../../base/index.ts';
import { type Ink, Stencil, toColor, whitedOut } from '../../drawing/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { Pair, T, as, printValue, toArray } from '../../scheme/index.ts';
import { rotatedStencil } from '../placement/outlines.ts';
import { staffSpace } from '../placement/staff.ts';

const DEFAULT_LAYER = 1;

function attributesOf(grob: Grob): Map<string, string> | undefined {
  const entries = grob.get(P.outputAttributes);
  if (entries === undefined) return undefined;
  const pairs = toArray(entries).filter((entry) => entry instanceof Pair);
  return new Map(pairs.map(({ car, cdr }) => [printValue(car), printValue(cdr)]));
}

function withWhiteout(grob: Grob, stencil: Stencil): Stencil {
  const whiteout = grob.get(P.whiteout);
  if (whiteout === undefined || whiteout === false) return stencil;
  const unit = grob.layout.number('line-thickness');
  return whitedOut(stencil, grob.get(P.whiteoutStyle), as(T.number, whiteout), unit);
}

/** A grob's stencil as it is printed: with its whiteout, rotation, colour and attributes. */
function printedStencil(grob: Grob): Stencil | undefined {
  const own = grob.get(P.stencil);
  if (!own) return undefined;
  if (!own.ink || grob.get(P.transparent)) return new Stencil(undefined, own.x, own.y);
  let stencil = rotatedStencil(grob, withWhiteout(grob, own)).wrapped((child): Ink => ({
    kind: 'mark',
    source: grob,
    box: own,
    child,
  }));
  const color = toColor(grob.get(P.color));
  if (color) stencil = stencil.colored(color);
  const attributes = attributesOf(grob);
  return attributes
    ? stencil.wrapped((child) => ({ kind: 'attributes', attributes, child }))
    : stencil;
}

function placedInk(grob: Grob, system: Grob): Ink | undefined {
  const child = printedStencil(grob)?.ink;
  if (!child) return undefined;
  const extra = grob.get(P.extraOffset);
  const space = extra ? staffSpace(grob) : 0;
  const x = grob.relative(system, X) + (extra?.x ?? 0) * space;
  const y = grob.relative(system, Y) + (extra?.y ?? 0) * space;
  // Finding its place may have shown that it is not needed.
  return grob.isLive ? { kind: 'move', x, y, child } : undefined;
}

/** Draws all the grobs of a system, by layer, once its staves are in place. */
export function systemStencil(system: Grob): Stencil {
  return system.cx.profile.time('drawing', () => {
    const layers = new Map<number, Ink[]>();
    for (const grob of [system, ...system.list(O.allElements)]) {
      const ink = grob.data(P.stencil) ? placedInk(grob, system) : undefined;
      if (!ink) continue;
      appendTo(layers, grob.get(P.layer) ?? DEFAULT_LAYER, ink);
    }
    const children = [...layers].sort(([a], [b]) => a - b).flatMap(([, inks]) => inks);
    const width = system.extent(system, X).or(Interval.ZERO);
    return new Stencil({ kind: 'group', children }, width, system.extent(system, Y));
  });
}
