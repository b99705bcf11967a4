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

/** A grob's ink as it is printed: with its whiteout, rotation, colour and attributes. */
function printedInk(grob: Grob): Ink | undefined {
  const box = grob.get(P.stencil);
  if (!box?.ink || grob.get(P.transparent)) return undefined;
  const child = rotatedStencil(grob, withWhiteout(grob, box)).ink;
  if (!child) return undefined;
  let ink: Ink = { kind: 'mark', source: grob, box, child };
  const stated = grob.get(P.color);
  const color = stated === undefined ? undefined : toColor(stated);
  if (color) ink = { kind: 'color', color, child: ink };
  const attributes = attributesOf(grob);
  return attributes ? { kind: 'attributes', attributes, child: ink } : ink;
}

function placedInk(grob: Grob, system: Grob): Ink | undefined {
  const child = printedInk(grob);
  if (!child) return undefined;
  const extra = grob.get(P.extraOffset);
  const space = extra ? staffSpace(grob) : 0;
  const x = grob.relative(system, X) + (extra?.x ?? 0) * space;
  const y = grob.relative(system, Y) + (extra?.y ?? 0) * space;
  // Finding its place may have shown that it is not needed.
  return grob.isLive ? { kind: 'move', x, y, child } : undefined;
}

/** Draws all the grobs of a system, by layer, once its staves are in place. */
export function systemInk(system: Grob): Ink {
  return system.cx.profile.time('drawing', () => {
    const layers = new Map<number, Ink[]>();
    for (const grob of [system].concat(system.list(O.allElements))) {
      const ink = grob.data(P.stencil) ? placedInk(grob, system) : undefined;
      if (!ink) continue;
      appendTo(layers, grob.get(P.layer) ?? DEFAULT_LAYER, ink);
    }
    const children = [...layers]
      .sort(([a], [b]) => a - b)
      .map(([, inks]): Ink => ({ kind: 'group', children: inks }));
    return { kind: 'group', children };
  });
}

/** A system's ink with its extents, to find which all its grobs are measured. */
export function systemStencil(system: Grob, ink: Ink = systemInk(system)): Stencil {
  return new Stencil(ink, system.extent(system, X).or(Interval.ZERO), system.extent(system, Y));
}
