import { DOWN, type Direction, UP, X, Y } from '../../../base/index.ts';
import { type Grob, type GrobType, O, action, defineGrob } from '../../../interpret/index.ts';
import { addSupport, groupHeight, groupWidth } from '../../../layout/index.ts';
import { voicePlaces } from './inner-voices.ts';
import { meshChords } from './meshing.ts';
import { Chord } from './voices.ts';
import { P } from './words.ts';

/** The chords whose stems point one way, from the outermost voice inward. */
function chordsGoing(chords: readonly Chord[], direction: Direction): Chord[] {
  return chords
    .filter((chord) => chord.direction === direction)
    .toSorted((a, b) => (a.shift ?? 0) - (b.shift ?? 0));
}

function shiftColumns(collision: Grob): void {
  const chords = collision.list(O.elements).flatMap((column) => {
    const stem = column.get(O.stem);
    return stem?.list(O.noteHeads).length ? [new Chord(column, stem)] : [];
  });
  const [ups, downs] = [chordsGoing(chords, UP), chordsGoing(chords, DOWN)];
  const ordered = [...ups, ...downs];
  if (ordered.length === 0) return;
  const inner =
    ups.length > 0 && downs.length > 0 ? meshChords({ collision, up: ups[0], down: downs[0] }) : 0;
  ups.forEach(({ dotColumn }, i) => {
    if (dotColumn) for (const { stem } of ups.slice(i + 1)) addSupport(dotColumn, stem);
  });

  const automatic = [...voicePlaces(ups, downs, inner), ...voicePlaces(downs, ups, inner)];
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
