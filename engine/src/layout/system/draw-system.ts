import { type Box, Interval, type Point, RIGHT, X, Y, appendTo } from '../../base/index.ts';
import { type Ink, Stencil, survey, toColor, whitedOut } from '../../drawing/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { Pair, type Scm, T, as, printValue, toArray } from '../../scheme/index.ts';
import { rotatedStencil } from '../placement/outlines.ts';
import { staffSpace } from '../placement/staff.ts';
import { liveStaves } from '../vertical/empty-staves.ts';
import type { FlexibleSpace } from '../vertical/flexible-space.ts';
import { isSpaceable, spaceBetween, systemDetail } from '../vertical/staff-distances.ts';
import { MarkSource } from './mark-source.ts';
import { shownSkylines } from './shown-skylines.ts';

export interface SystemColumn {
  /** Its bar number and its moment in the bar. */
  readonly location: Scm | undefined;
  readonly reach: Interval;
  /** It holds notes, and not clefs or bar lines. */
  readonly isMusical: boolean;
}

/** A finished system. It is plain data, and holds no grob. */
export interface System {
  readonly ink: Ink;
  /** Where its last column stands. */
  readonly width: number;
  /** The heights of its last and its first staff. */
  readonly staves: Interval;
  /** What `line-break-system-details` says of its place: a fixed one, and a further shift. */
  readonly offset: Partial<Point>;
  readonly extraOffset: Point;
  /** These are there only if they were wanted. */
  readonly extents: Box | undefined;
  readonly clipping:
    | { readonly regions: Scm; readonly columns: readonly SystemColumn[] }
    | undefined;
  readonly lines: readonly { readonly y: number; readonly spaceAbove: FlexibleSpace }[];
}

/** The parts of a system that take time to find, and that most pages do without. */
export interface Wanted {
  /** With the columns, if the layout has `clip-regions`. */
  readonly extents?: boolean;
  readonly lines?: boolean;
}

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
  const color = grob.get(P.whiteoutColor);
  const ground = color === undefined ? undefined : toColor(color);
  return whitedOut(stencil, grob.get(P.whiteoutStyle), as(T.number, whiteout), unit, ground);
}

/** A grob's ink as it is printed: with its whiteout, rotation, colour and attributes. */
function printedInk(grob: Grob, token: object): Ink | undefined {
  const box = grob.get(P.stencil);
  if (!box?.ink || grob.get(P.transparent)) return undefined;
  const child = rotatedStencil(grob, withWhiteout(grob, box)).ink;
  if (!child) return undefined;
  let ink: Ink = { kind: 'mark', source: new MarkSource(grob, token), box, child };
  const stated = grob.get(P.color);
  const color = stated === undefined ? undefined : toColor(stated);
  if (color) ink = { kind: 'color', color, child: ink };
  const attributes = attributesOf(grob);
  return attributes ? { kind: 'attributes', attributes, child: ink } : ink;
}

function placedInk(grob: Grob, system: Grob, token: object): Ink | undefined {
  const child = printedInk(grob, token);
  if (!child) return undefined;
  const extra = grob.get(P.extraOffset);
  const space = extra ? staffSpace(grob) : 0;
  const x = grob.relative(system, X) + (extra?.x ?? 0) * space;
  const y = grob.relative(system, Y) + (extra?.y ?? 0) * space;
  // Finding its place may have shown that it is not needed.
  return grob.isLive ? { kind: 'move', x, y, child } : undefined;
}

/** Draws all the grobs of a system, by layer. */
function systemInk(system: Grob): Ink {
  const token = {};
  const layers = new Map<number, Ink[]>();
  for (const grob of [system].concat(system.list(O.allElements))) {
    const skylines = shownSkylines(grob, system);
    if (skylines) appendTo(layers, Infinity, skylines);
    const ink = grob.data(P.stencil) ? placedInk(grob, system, token) : undefined;
    if (!ink) continue;
    appendTo(layers, grob.get(P.layer) ?? DEFAULT_LAYER, ink);
  }
  const children = [...layers]
    .sort(([a], [b]) => a - b)
    .map(([, inks]): Ink => ({ kind: 'group', children: inks }));
  return { kind: 'group', children, survey: survey({ kind: 'group', children }) };
}

function extentsOf(system: Grob): Box {
  return { x: system.extent(system, X).or(Interval.ZERO), y: system.extent(system, Y) };
}

function clippingOf(system: Grob): System['clipping'] {
  const regions = system.layout.lookup('clip-regions');
  if (regions === undefined) return undefined;
  const columns = system
    .list(O.allElements)
    .filter((grob) => grob.rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map((column) => ({
      location: column.get(P.rhythmicLocation),
      reach: column.extentOrPoint(system, X),
      isMusical: !column.get(P.nonMusical),
    }));
  return { regions, columns };
}

/** Draws a system whose staves are in place. */
export function drawSystem(system: Grob, wanted: Wanted): System {
  const lines = liveStaves(system);
  const ink = systemInk(system);
  const heightOf = (line: Grob): number => line.relative(system, Y);
  const [x, y] = ['X-offset', 'Y-offset'].map((name) => as(T.number, systemDetail(system, name)));
  return {
    ink,
    width: system.bound(RIGHT)?.relative(system, X) ?? 0,
    staves: Interval.around(lines.filter(isSpaceable).map(heightOf)).or(Interval.ZERO),
    offset: { x, y },
    extraOffset: as(T.point, systemDetail(system, 'extra-offset')) ?? { x: 0, y: 0 },
    extents: wanted.extents ? extentsOf(system) : undefined,
    clipping: wanted.extents ? clippingOf(system) : undefined,
    lines: (wanted.lines ? lines : []).map((line, i) => ({
      y: heightOf(line),
      spaceAbove: spaceBetween(lines[i - 1], line),
    })),
  };
}

/** A system's ink with its extents, which are empty unless they were wanted. */
export function systemStencil({ ink, extents }: System): Stencil {
  return new Stencil(ink, extents?.x ?? Interval.EMPTY, extents?.y ?? Interval.EMPTY);
}
