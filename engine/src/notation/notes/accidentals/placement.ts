import { type Box, LEFT, Skyline, SkylinePair, X, Y } from '../../../base/index.ts';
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
import { P } from './words.ts';

/** Between accidentals, and between them and the notes, in staff spaces. */
const DEFAULT_PADDING = 0.2;
/** Shapes that pass each other by less than this, vertically, still keep apart. */
const VERTICAL_MARGIN = 0.1;

/** The accidentals of one note name, which stand in line through all octaves. */
interface Stack {
  readonly accidentals: readonly Grob[];
  readonly outline: SkylinePair;
}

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

/** From the notes outward: by octave, and within one a natural first, then from sharp to flat. */
function outwardOrder(a: Grob, b: Grob): number {
  const [p, q] = [pitchOf(a), pitchOf(b)];
  const naturalFirst = Number(q.alteration.isZero) - Number(p.alteration.isZero);
  return q.octave - p.octave || naturalFirst || q.alteration.compare(p.alteration);
}

/** In one octave, equal accidentals are printed over each other and different ones side by side. */
function stackOf(accidentals: readonly Grob[], common: Grob, padding: number): Stack {
  let previous: Pitch | undefined;
  let x = 0;
  let leftEdge = 0;
  const outlines = accidentals.toSorted(outwardOrder).map((accidental) => {
    const pitch = pitchOf(accidental);
    const width = accidental.get(P.XExtent);
    if (pitch.octave !== previous?.octave) x = 0;
    else if (!pitch.alteration.equals(previous.alteration))
      x = leftEdge - padding - (width?.hi ?? 0);
    if (!Number.isFinite(x)) x = 0;
    leftEdge = x + (width?.lo ?? 0);
    previous = pitch;
    accidental.translate(X, x);
    const outline = accidental.get(P.horizontalSkylines) ?? SkylinePair.EMPTY;
    const y = accidental.pureY(common, 0, LAST_COLUMN);
    return new SkylinePair(outline.lo.moved(y, x), outline.hi.moved(y, x));
  });
  return { accidentals, outline: outlines.length > 1 ? SkylinePair.merge(outlines) : outlines[0] };
}

/** The fullest stacks go nearest to the notes; equal ones zigzag: highest, lowest, next highest. */
function zigzag(stacks: readonly Stack[]): Stack[] {
  const top = ({ outline }: Stack): number => Math.max(outline.hi.span.hi, -Number.MAX_VALUE);
  const size = ({ accidentals }: Stack): number => accidentals.length;
  const sorted = stacks.toSorted((a, b) => size(b) - size(a) || top(b) - top(a));
  const order: Stack[] = [];
  while (sorted.length > 0) {
    const equals = sorted.splice(0, sorted.filter((each) => size(each) === size(sorted[0])).length);
    while (equals.length > 0) order.push(...equals.splice(0, 1), ...equals.splice(-1));
  }
  return order;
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
  const origin = placement.relative(commonX, X) + (placement.get(P.rightPadding) ?? 0);
  const boxes = notes.map((note): Box => ({
    x: note.extent(commonX, X).shifted(-origin),
    y: note.pureHeight(commonY, 0, LAST_COLUMN),
  }));

  const padding = placement.get(P.padding) ?? DEFAULT_PADDING;
  const stacks = zigzag(groups.map((group) => stackOf(group, commonY, padding)));
  let wall = Skyline.ofBoxes(boxes, Y, LEFT);
  let x = 0;
  for (const stack of stacks) {
    const overlap = stack.outline.hi.distance(wall, VERTICAL_MARGIN);
    if (Number.isFinite(overlap)) x = -overlap - padding;
    for (const accidental of stack.accidentals) accidental.translate(X, x);
    if (stack !== stacks.at(-1)) wall = wall.merged(stack.outline.lo.moved(0, x));
  }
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
