import { type Direction, Interval, X, Y } from '../../../base/index.ts';
import { type Grob, type GrobType, O, callback, defineGrob, P } from '../../../interpret/index.ts';
import {
  axisGroupSkylines,
  groupHeight,
  groupWidth,
  separationSkylines,
} from '../../../layout/index.ts';
import { firstHead, headPositions, stemDirection } from '../stems/index.ts';

export function columnDirection(column: Grob): Direction {
  const stem = column.get(O.stem);
  return stem ? stemDirection(stem) : Math.sign(headPositions(column).center) || 0;
}

/** The staff positions from its lowest head to its highest. */
export function columnHeadPositions(column: Grob): Interval {
  return headPositions(column);
}

/** The head at which its stem starts. */
export function columnFirstHead(column: Grob): Grob | undefined {
  const stem = column.get(O.stem);
  return stem && firstHead(stem);
}

/** The `AccidentalPlacement` that holds its accidentals, or a lone accidental that has none. */
export function columnAccidentals(column: Grob): Grob | undefined {
  for (const head of column.list(O.noteHeads)) {
    const accidental = head.get(O.accidentalGrob);
    if (!accidental?.isLive) continue;
    const parent = accidental.xParent;
    return parent?.has('accidental-placement-interface') ? parent : accidental;
  }
  return undefined;
}

/** The `DotColumn` that holds the dots of its heads. */
export function columnDots(column: Grob): Grob | undefined {
  for (const head of column.list(O.noteHeads)) {
    const parent = head.get(O.dot)?.xParent;
    if (parent) return parent;
  }
  return undefined;
}

/** The width of the heads on the usual side of the stem, or of the rest. */
function mainExtent(column: Grob): Interval {
  const main = columnFirstHead(column) ?? column.list(O.noteHeads)[0] ?? column.get(O.rest);
  return main ? main.extent(main, X) : Interval.ZERO;
}

export const NOTE_COLUMN: GrobType = defineGrob({
  name: 'NoteColumn',
  description: 'The heads or the rest of one voice at one moment, with their stem.',
  kind: 'item',
  interfaces: [
    'axis-group-interface',
    'bend-interface',
    'note-column-interface',
    'separation-item-interface',
  ],
  defaults: () => ({
    axes: [X, Y],
    boundAlignmentInterfaces: ['rhythmic-head-interface', 'stem-interface'],
    horizontalSkylines: separationSkylines,
    mainExtent: callback('ly:note-column::calc-main-extent', P.mainExtent, mainExtent),
    skylineVerticalPadding: 0.15,
    verticalSkylines: axisGroupSkylines,
    XExtent: groupWidth,
    YExtent: groupHeight,
  }),
});
