import { DOWN, type Direction, Interval, UP, X, Y } from '../../../base/index.ts';
import { type Grob, type GrobType, O, action, defineGrob } from '../../../interpret/index.ts';
import { addSupport, groupHeight, groupWidth } from '../../../layout/index.ts';
import { isNormalStem } from '../stems/index.ts';
import { meshChords } from './meshing.ts';
import { Chord } from './voices.ts';
import { P } from './words.ts';

function statedShift({ column }: Chord): number | undefined {
  return column.get(P.horizontalShift);
}

/** The chords whose stems point one way, from the outermost voice inward. */
function chordsGoing(chords: readonly Chord[], direction: Direction): Chord[] {
  return chords
    .filter((chord) => chord.direction === direction)
    .toSorted((a, b) => (statedShift(a) ?? 0) - (statedShift(b) ?? 0));
}

function headsClash(a: Chord, b: Chord): boolean {
  return a.range.hi + 2 > b.range.lo && a.range.lo - 2 < b.range.hi;
}

/** How much further out a chord stands than the previous one of its direction, in head widths. */
function stepFrom(previous: Chord, chord: Chord): number {
  const shift = statedShift(chord);
  if (shift === undefined) chord.column.warn('this Voice needs a \\voiceXx or \\shiftXx setting');
  else if (shift === statedShift(previous)) return 0;
  if (headsClash(chord, previous)) return 1;
  const crosses = chord.direction * (chord.range.center - previous.range.center) > 0;
  if (crosses) return isNormalStem(previous.stem) ? 1 : 0.5;
  return isNormalStem(chord.stem) ? 0.5 : 0;
}

/** The least offset that takes an inner voice clear of the voices of the other direction. */
function clearanceFrom(opposite: readonly Chord[], chord: Chord): number {
  if (opposite.length === 0) return -Infinity;
  if (headsClash(chord, opposite[0])) return 1;
  const { direction } = chord;
  const all = opposite.reduce((range, each) => range.union(each.range), Interval.EMPTY);
  return direction * (chord.range.at(-direction) - all.at(direction)) < 2 ? 0.5 : -Infinity;
}

function shiftsOf(chords: readonly Chord[], opposite: readonly Chord[], first: number): number[] {
  let offset = first;
  return chords.map((chord, i) => {
    if (i > 0) {
      offset = Math.max(offset + stepFrom(chords[i - 1], chord), clearanceFrom(opposite, chord));
    }
    return chord.direction * offset;
  });
}

function shiftColumns(collision: Grob): void {
  const chords = collision.list(O.elements).flatMap((column) => {
    const stem = column.get(O.stem);
    return stem?.list(O.noteHeads).length ? [new Chord(column, stem)] : [];
  });
  const [ups, downs] = [chordsGoing(chords, UP), chordsGoing(chords, DOWN)];
  const ordered = [...ups, ...downs];
  if (ordered.length === 0) return;
  const inner = ups.length > 0 && downs.length > 0 ? meshChords(collision, ups[0], downs[0]) : 0;
  ups.forEach(({ dotColumn }, i) => {
    if (dotColumn) for (const { stem } of ups.slice(i + 1)) addSupport(dotColumn, stem);
  });

  const automatic = [...shiftsOf(ups, downs, inner), ...shiftsOf(downs, ups, inner)];
  const shifts = ordered.map(({ column }, i) => column.get(P.forceHshift) ?? automatic[i]);
  const isFree = (i: number): boolean => ordered[i].column.get(P.forceHshift) === undefined;
  const leftmost = Math.min(0, ...shifts.filter((_, i) => isFree(i)));
  const unit = (downs[0] ?? ups[0]).headWidth.length;
  ordered.forEach(({ column }, i) => column.translate(X, (shifts[i] - leftmost) * unit));
}

export const NOTE_COLLISION: GrobType = defineGrob({
  name: 'NoteCollision',
  description: 'Moves the chords of several voices apart, or merges their heads.',
  kind: 'item',
  interfaces: ['axis-group-interface', 'note-collision-interface'],
  defaults: () => ({
    axes: [X, Y],
    faStyles: ['fa', 'faFunk', 'faThin', 'faWalker'],
    noteCollisionThreshold: 1,
    positioningDone: action('ly:note-collision-interface::calc-positioning-done', shiftColumns),
    preferDottedRight: true,
    XExtent: groupWidth,
    YExtent: groupHeight,
  }),
});
