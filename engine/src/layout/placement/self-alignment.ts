import { type Axis, Interval, X, Y } from '../../base/index.ts';
import { type Callback, type Grob, O, P, callback } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';

function pointOf(extent: Interval, alignment: number | undefined): number {
  return alignment === undefined || extent.isEmpty ? 0 : extent.interpolate(alignment);
}

function onSelf(grob: Grob, axis: Axis): number {
  const alignment = grob.get(axis === X ? P.selfAlignmentX : P.selfAlignmentY);
  return alignment === undefined ? 0 : -pointOf(grob.extent(grob, axis), alignment);
}

function hasMainPart({ type }: Grob): boolean {
  return type.defaults[P.mainExtent.id] !== undefined;
}

function parentExtent(grob: Grob, parent: Grob, axis: Axis): Interval {
  if (axis === Y) return parent.extent(parent, Y);
  // Of a column, only the members that have a main part count, as if no collision had moved them.
  if (parent.rank >= 0) {
    const notes = parent
      .list(O.elements)
      .filter(hasMainPart)
      .reduce((all, note) => all.union(note.extent(note, X)), Interval.EMPTY);
    return notes.isEmpty ? (parent.get(P.XAlignmentExtent) ?? notes) : notes;
  }
  const main = grob.get(P.XAlignOnMainNoteheads) ? parent.get(P.mainExtent) : undefined;
  return main ?? parent.extent(parent, X);
}

function onParent(grob: Grob, axis: Axis): number {
  const parent = grob.parent(axis);
  const key = axis === X ? P.parentAlignmentX : P.parentAlignmentY;
  // Switched off, it means the parent's reference point; left out, the grob's own alignment.
  const own = grob.get(axis === X ? P.selfAlignmentX : P.selfAlignmentY);
  const given = grob.get(key);
  const alignment = given === undefined ? own : as(T.number, given);
  const anchor = parent ? pointOf(parentExtent(grob, parent, axis), alignment) : 0;
  return anchor + onSelf(grob, axis);
}

function middleOf(grob: Grob | undefined, axis: Axis): number {
  return grob ? grob.extentOrPoint(grob, axis).center : 0;
}

export const xAlignedOnSelf: Callback<number> = callback(
  'ly:self-alignment-interface::x-aligned-on-self',
  P.XOffset,
  (grob) => onSelf(grob, X),
);

export const yAlignedOnSelf: Callback<number> = callback(
  'ly:self-alignment-interface::y-aligned-on-self',
  P.YOffset,
  (grob) => onSelf(grob, Y),
  (grob, start, end) => -pointOf(grob.pureHeight(grob, start, end), grob.get(P.selfAlignmentY)),
);

export const alignedOnXParent: Callback<number> = callback(
  'ly:self-alignment-interface::aligned-on-x-parent',
  P.XOffset,
  (grob) => onParent(grob, X),
);

export const alignedOnYParent: Callback<number> = callback(
  'ly:self-alignment-interface::aligned-on-y-parent',
  P.YOffset,
  (grob) => onParent(grob, Y),
);

export const centeredOnXParent: Callback<number> = callback(
  'ly:self-alignment-interface::centered-on-x-parent',
  P.XOffset,
  (grob) => middleOf(grob.xParent, X),
);

/** It has no estimate: the parent may be a whole staff, which has no height before it has lines. */
export const centeredOnYParent: Callback<number> = callback(
  'ly:self-alignment-interface::centered-on-y-parent',
  P.YOffset,
  (grob) => middleOf(grob.yParent, Y),
);

function placedByParent(grob: Grob, axis: Axis): number {
  grob.parent(axis)?.get(P.positioningDone);
  return 0;
}

/** For a grob that its parent moves, together with its siblings. */
export const xParentPositioning: Callback<number> = callback(
  'ly:grob::x-parent-positioning',
  P.XOffset,
  (grob) => placedByParent(grob, X),
);

export const yParentPositioning: Callback<number> = callback(
  'ly:grob::y-parent-positioning',
  P.YOffset,
  (grob) => placedByParent(grob, Y),
);
