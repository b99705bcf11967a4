import { type Box, Interval, LEFT, Skyline, SkylinePair, X, Y } from '../../../base/index.ts';
import {
  type Grob,
  type GrobType,
  LAST_COLUMN,
  O,
  action,
  defineGrob,
  formBeside,
} from '../../../interpret/index.ts';
import { groupWidth } from '../../../layout/index.ts';
import { M, Pitch } from '../../../music/index.ts';
import { NIL, Pair, cons, isEqual, list, listFrom, toArray } from '../../../scheme/index.ts';
import { type Sign, packSigns } from './packing.ts';
import { P } from './words.ts';

function pitchOf(accidental: Grob): Pitch {
  return accidental.yParent?.event?.get(M.pitch) ?? new Pitch(0, 0);
}

/** Accidentals are lined up in octaves only with others of the same `group`. */
export function addToPlacement(placement: Grob, accidental: Grob, group: number = 1): void {
  accidental.xParent = placement;
  placement.add(O.elements, accidental);
  const key = cons(pitchOf(accidental).step, group);
  const stacks = placement.get(P.accidentalGrobs) ?? NIL;
  const stack = toArray(stacks).find((each) => each instanceof Pair && isEqual(each.car, key));
  if (stack instanceof Pair) stack.cdr = cons(accidental, stack.cdr);
  else placement.set(P.accidentalGrobs, listFrom([cons(key, list(accidental))], stacks));
}

/** The heads and stems of the accidentals' chords, and of the voices that collide with them. */
function notesBeside(accidentals: readonly Grob[]): Grob[] {
  const notes = new Set<Grob>();
  for (const { yParent: head } of accidentals) {
    if (head) notes.add(head);
    const column = head?.xParent;
    if (!column?.has('note-column-interface')) continue;
    const collision = column.xParent?.has('note-collision-interface') ? column.xParent : undefined;
    for (const each of collision?.list(O.elements) ?? [column]) {
      for (const other of each.list(O.noteHeads)) notes.add(other);
      const stem = each.get(O.stem);
      if (stem) notes.add(stem);
    }
  }
  return [...notes];
}

/** For a sign whose outline a file has taken away. */
function boxOutline(grob: Grob): SkylinePair {
  const box = {
    x: grob.get(P.XExtent) ?? Interval.EMPTY,
    y: grob.pureHeight(grob, 0, LAST_COLUMN),
  };
  return SkylinePair.ofBoxes([box], Y);
}

function placeAccidentals(placement: Grob): void {
  // The stacks name the accidentals as they were made; those of an ambitus are printed as copies.
  const { breakStatus } = placement;
  const own = (made: Grob): Grob =>
    formBeside((breakStatus !== 0 && made.brokenCopy(breakStatus)) || made, placement) ?? made;
  const groups = toArray(placement.get(P.accidentalGrobs))
    .map((stack) => (toArray(stack).slice(1) as Grob[]).map(own).filter((each) => each.isLive))
    .filter((group) => group.length > 0);
  if (groups.length === 0) return;
  const accidentals = groups.flat();
  const notes = notesBeside(accidentals);
  const commonX = placement.common(X, notes);
  const commonY = accidentals[0].common(Y, [...accidentals, ...notes]);
  const origin = placement.relative(commonX, X) + placement.number(P.rightPadding);
  const boxes = notes.map((note): Box => ({
    x: note.extent(commonX, X).shifted(-origin),
    y: note.pureHeight(commonY, 0, LAST_COLUMN),
  }));

  const signOf = (grob: Grob): Sign => ({
    pitch: pitchOf(grob),
    width: (grob.get(P.XExtent) ?? Interval.EMPTY).or(Interval.ZERO),
    outline: (grob.get(P.horizontalSkylines) ?? boxOutline(grob)).moved(
      grob.pureY(commonY, 0, LAST_COLUMN),
      0,
    ),
    moveTo: (x) => grob.translate(X, x),
  });
  // Until they are packed they count as unmoved, for whatever their outlines may ask.
  for (const accidental of accidentals) accidental.translate(X, 0);
  packSigns(
    groups.map((group) => group.map(signOf)),
    Skyline.ofBoxes(boxes, Y, LEFT),
    placement.get(P.padding),
  );
}

export const ACCIDENTAL_PLACEMENT: GrobType = defineGrob({
  name: 'AccidentalPlacement',
  description: 'Packs the accidentals of one moment to the left of their notes.',
  kind: 'item',
  interfaces: ['accidental-placement-interface'],
  defaults: () => ({
    direction: LEFT,
    positioningDone: action('ly:accidental-placement::calc-positioning-done', placeAccidentals),
    rightPadding: 0.15,
    scriptPriority: -100,
    XExtent: groupWidth,
  }),
});
