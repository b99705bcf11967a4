import { type Notation, P, grobType } from '../../../interpret/index.ts';
import { command, overrideProperty } from '../../../music/index.ts';
import { NIL, T, primitive } from '../../../scheme/index.ts';
import { RHYTHMIC_COLUMN_ENGRAVER } from './engraver.ts';
import { NOTE_COLUMN, columnAccidentals, columnDots } from './note-column.ts';

export {
  columnAccidentals,
  columnDirection,
  columnFirstHead,
  columnHeadPositions,
} from './note-column.ts';

export const NOTE_COLUMNS: Notation = {
  name: 'note-columns',
  grobs: [NOTE_COLUMN],
  engravers: [RHYTHMIC_COLUMN_ENGRAVER],
  definitions: [
    ...['shiftOff', 'shiftOn', 'shiftOnn', 'shiftOnnn'].map((name, shift) =>
      command(name, () => overrideProperty('Bottom', 'NoteColumn', P.horizontalShift, shift)),
    ),
    primitive(
      'ly:note-column-accidentals',
      [grobType],
      T.any,
      (_cx, column) => columnAccidentals(column) ?? NIL,
    ),
    primitive(
      'ly:note-column-dot-column',
      [grobType],
      T.any,
      (_cx, column) => columnDots(column) ?? NIL,
    ),
  ],
};
