import { type Axis, LEFT, RIGHT, X, Y } from '../base/index.ts';
import {
  type Grob,
  type GrobInterface,
  O,
  P,
  goesOn,
  grobArrayType,
  grobListType,
  grobType,
  neighborOf,
  pieceCount,
  showGrobsToFile,
} from '../interpret/index.ts';
import { groupExtent, isOnLine, isSpaceable, liveStaves, styledLine } from '../layout/index.ts';
import {
  Accessor,
  type Definition,
  NIL,
  type Scm,
  T,
  type Type,
  define,
  lookup,
  orFalse,
  outOfRange,
  primitive,
  sym,
  symbols,
  unionType,
} from '../scheme/index.ts';
import { metaOf } from './grob-descriptions.ts';
import { grobProperty } from './grob-properties.ts';
import { ITEM, SPANNER } from './predicates.ts';
import { AXIS, FALLBACK, orNil } from './types.ts';

const GROBS: Type<readonly Grob[]> = {
  ...unionType('grob-list?', 'list or array of grobs', grobArrayType, grobListType),
  decode: (value) => (grobArrayType.test(value) ? grobArrayType : grobListType).decode(value),
  encode: grobArrayType.encode,
};

function query(
  name: string,
  read: (grob: Grob) => Scm | undefined,
  type: Type<Grob> = grobType,
): Definition {
  return primitive(name, [type], T.any, (_cx, grob) => read(grob) ?? NIL);
}

/** The place of a grob's staff among those of its score, from the top; -1 if it is on none. */
function staffIndex(grob: Grob): number {
  const alignment = grob.ancestorWith('align-interface', Y);
  let staff: Grob | undefined = grob;
  while (staff && staff.yParent !== alignment) staff = staff.yParent;
  return alignment && staff ? alignment.list(O.elements).indexOf(staff) : -1;
}

function isBroken(spanner: Grob): boolean {
  return pieceCount(spanner) > 1;
}

const isFirstPiece = (spanner: Grob): boolean => isBroken(spanner) && !goesOn(spanner, LEFT);
const isLastPiece = (spanner: Grob): boolean => isBroken(spanner) && !goesOn(spanner, RIGHT);

const PIECE_TESTS: Readonly<Record<string, (spanner: Grob) => boolean>> = {
  'unbroken-spanner?': (spanner) => !isBroken(spanner),
  'first-broken-spanner?': isFirstPiece,
  'middle-broken-spanner?': (spanner) =>
    isBroken(spanner) && !isFirstPiece(spanner) && !isLastPiece(spanner),
  'end-broken-spanner?': isLastPiece,
  'not-first-broken-spanner?': (spanner) => isBroken(spanner) && !isFirstPiece(spanner),
  'not-last-broken-spanner?': (spanner) => isBroken(spanner) && !isLastPiece(spanner),
  'unbroken-or-first-broken-spanner?': (spanner) => !isBroken(spanner) || isFirstPiece(spanner),
  'unbroken-or-last-broken-spanner?': (spanner) => !isBroken(spanner) || isLastPiece(spanner),
};

function columnProperty(grob: Grob, name: string): Scm {
  const column = (grob.isSpanner ? grob.bound(LEFT) : grob)?.column;
  return column ? grobProperty(column, name) : NIL;
}

function staves(system: Grob, fits: (line: Grob) => boolean): Scm {
  return grobListType.encode(liveStaves(system).filter(fits));
}

/** To name this is to ask for all systems at once. */
const BROKEN_INTO = query(
  'ly:spanner-broken-into',
  (spanner) => grobListType.encode(spanner.pieces),
  SPANNER,
);

const SET_PARENT = primitive(
  'ly:grob-set-parent!',
  [grobType, AXIS, grobType],
  T.void,
  (_cx, grob, axis, parent) => {
    if (parent.commonAncestor(grob, axis) === grob) throw outOfRange('ly:grob-set-parent!', parent);
    grob.setParent(axis, parent);
  },
);
const SET_BOUND = primitive(
  'ly:spanner-set-bound!',
  [SPANNER, T.direction, ITEM],
  T.void,
  (_cx, spanner, side, item) => spanner.setBound(side, item),
);

/** An offset that is being computed counts as zero, but a callback that relies on that is told. */
function placed(grob: Grob, ancestor: Grob, axis: Axis): Grob {
  const key = axis === X ? P.XOffset : P.YOffset;
  if (ancestor !== grob && grob.isComputing(key)) grob.get(key);
  return grob;
}

export const GROB_BINDINGS: readonly Definition[] = [
  query('grob::name', (grob) => sym(grob.name)),
  query('grob::is-live?', (grob) => grob.isLive),
  query('grob::when', (grob) => columnProperty(grob, 'when')),
  query('grob::rhythmic-location', (grob) => columnProperty(grob, 'rhythmic-location')),
  query(
    'ly:grob-interfaces',
    (grob) => lookup(metaOf(grob.type, grob.isSpanner), 'interfaces') ?? symbols(),
  ),
  query('ly:grob-layout', (grob) => grob.layout),
  query('ly:grob-original', (grob) => grob.original ?? grob),
  query('ly:grob-system', (grob) => grob.system),
  query('ly:grob-get-vertical-axis-group-index', staffIndex),
  query('ly:grob-spanned-column-rank-interval', (grob) => T.interval.encode(grob.ranks)),
  query('layout-line-thickness', (grob) => grob.layout.number('line-thickness')),
  query('layout-blot-diameter', (grob) => grob.layout.number('blot-diameter')),
  query('ly:item-break-dir', (item) => item.breakStatus, ITEM),
  query('ly:item-get-column', (item) => item.column, ITEM),
  define(BROKEN_INTO.name, (cx) => {
    showGrobsToFile(cx);
    return BROKEN_INTO.valueIn(cx);
  }),
  query('ly:system::get-staves', (system) => staves(system, () => true)),
  query('ly:system::get-spaceable-staves', (system) => staves(system, isSpaceable)),
  query('ly:system::get-nonspaceable-staves', (system) =>
    staves(system, (line) => !isSpaceable(line)),
  ),
  query('ly:system::get-vertical-alignment', (system) => system.get(O.verticalAlignment)),
  ...Object.entries(PIECE_TESTS).map(([name, test]) => query(name, test, SPANNER)),
  primitive('grob::has-interface', [grobType, T.symbol], T.boolean, (_cx, grob, name) =>
    grob.has(name as GrobInterface),
  ),
  primitive('ly:grob-suicide!', [grobType], T.void, (_cx, grob) => {
    // A file may still ask a dead grob for its parents.
    const { xParent, yParent } = grob;
    grob.suicide();
    Object.assign(grob, { xParent, yParent });
  }),
  SET_PARENT,
  new Accessor(
    primitive(
      'ly:grob-parent',
      [grobType, AXIS, FALLBACK],
      T.any,
      (_cx, grob, axis, fallback) => grob.parent(axis) ?? fallback,
    ),
    SET_PARENT,
  ),
  SET_BOUND,
  new Accessor(
    primitive(
      'ly:spanner-bound',
      [SPANNER, T.direction, FALLBACK],
      T.any,
      (_cx, spanner, side, fallback) => spanner.bound(side) ?? fallback,
    ),
    SET_BOUND,
  ),
  primitive(
    'ly:grob-translate-axis!',
    [grobType, T.number, AXIS],
    T.void,
    (_cx, grob, amount, axis) => grob.translate(axis, amount),
  ),
  primitive(
    'ly:grob-relative-coordinate',
    [grobType, grobType, AXIS],
    T.real,
    (_cx, grob, ancestor, axis) => placed(grob, ancestor, axis).relative(ancestor, axis),
  ),
  primitive(
    'ly:grob-extent',
    [grobType, grobType, AXIS],
    T.realInterval,
    (_cx, grob, ancestor, axis) => placed(grob, ancestor, axis).extent(ancestor, axis),
  ),
  primitive(
    'ly:grob-robust-relative-extent',
    [grobType, grobType, AXIS],
    T.realInterval,
    (_cx, grob, ancestor, axis) => placed(grob, ancestor, axis).extentOrPoint(ancestor, axis),
  ),
  primitive('ly:generic-bound-extent', [grobType, grobType], T.realInterval, (_cx, grob, common) =>
    grob.extentOrPoint(common, X),
  ),
  primitive(
    'ly:grob-pure-height',
    [grobType, grobType, T.integer, T.integer, FALLBACK],
    T.realInterval,
    (_cx, grob, ancestor, start, end) => grob.pureHeight(ancestor, start, end),
  ),
  primitive(
    'ly:grob-pure-relative-coordinate',
    [grobType, grobType, T.integer, T.integer],
    T.number,
    (_cx, grob, ancestor, start, end) => grob.pureY(ancestor, start, end),
  ),
  primitive(
    'ly:relative-group-extent',
    [GROBS, grobType, AXIS],
    T.realInterval,
    (_cx, grobs, common, axis) => groupExtent(grobs, common, axis),
  ),
  primitive(
    'ly:grob-common-refpoint',
    [grobType, grobType, AXIS],
    orFalse(grobType),
    (_cx, grob, other, axis) => grob.commonAncestor(other, axis),
  ),
  primitive(
    'ly:grob-common-refpoint-of-array',
    [grobType, orNil(GROBS), AXIS],
    grobType,
    (_cx, grob, others, axis) => grob.common(axis, others ?? []),
  ),
  primitive(
    'ly:grob-vertical<?',
    [grobType, grobType],
    T.boolean,
    (_cx, a, b) => staffIndex(a) < staffIndex(b),
  ),
  primitive(
    'ly:grob-script-priority-less',
    [grobType, grobType],
    T.boolean,
    (_cx, a, b) => a.number(P.scriptPriority) < b.number(P.scriptPriority),
  ),
  primitive('ly:position-on-line?', [grobType, T.number], T.boolean, (_cx, grob, position) =>
    isOnLine(grob, position),
  ),
  primitive(
    'ly:line-interface::line',
    [grobType, T.number, T.number, T.number, T.number],
    T.any,
    (_cx, grob, x, y, endX, endY) => styledLine(grob, { x, y }, { x: endX, y: endY }),
  ),
  primitive('ly:grob-array->list', [grobArrayType], grobListType, (_cx, grobs) => grobs),
  primitive('ly:grob-list->grob-array', [grobListType], grobArrayType, (_cx, grobs) => grobs),
  primitive(
    'ly:grob-array-filter',
    [T.procedure, grobArrayType],
    grobArrayType,
    (cx, test, grobs) => grobs.filter((grob) => test.apply(cx, [grob]) !== false),
  ),
  primitive(
    'ly:spanner-broken-neighbor',
    [SPANNER, T.direction],
    orFalse(grobType),
    (_cx, piece, side) => neighborOf(piece, side),
  ),
  primitive('ly:grob-array-length', [grobArrayType], T.index, (_cx, grobs) => grobs.length),
  primitive('ly:grob-array-ref', [grobArrayType, T.index], grobType, (_cx, grobs, index) => {
    if (index >= grobs.length) throw outOfRange('ly:grob-array-ref', index);
    return grobs[index];
  }),
];
