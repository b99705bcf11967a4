import { Rational } from '../../../base/index.ts';
import { C, type Notation, assign, push } from '../../../interpret/index.ts';
import { Moment, command, overrideProperty, sequential } from '../../../music/index.ts';
import { define } from '../../../scheme/index.ts';
import { divisionTables } from './divisions.ts';
import { GRID_ENGRAVERS } from './engravers.ts';
import { CHORD_SQUARE, GRID_CHORD_NAME } from './grobs.ts';
import { P, WORDS } from './words.ts';

/** In staff positions, from the middle of a row of squares to its edge. */
const HALF_HEIGHT = 13.5;
/** In staff-line thicknesses. */
const FRAME_THICKNESS = 2;

export const CHORD_GRIDS: Notation = {
  name: 'chord-grids',
  words: WORDS,
  grobs: [CHORD_SQUARE, GRID_CHORD_NAME],
  engravers: GRID_ENGRAVERS,
  definitions: [
    ...(['default', 'median'] as const).flatMap((name) => {
      const style = name === 'median' ? name : 'diagonal';
      return [
        define(`${name}-measure-division-lines-alist`, () => divisionTables(style).lines),
        define(
          `${name}-measure-division-chord-placement-alist`,
          () => divisionTables(style).places,
        ),
      ];
    }),
    command('medianChordGridStyle', () => {
      const { lines, places } = divisionTables('median');
      return sequential([
        overrideProperty('Bottom', CHORD_SQUARE.name, P.measureDivisionChordPlacementAlist, places),
        overrideProperty('Bottom', CHORD_SQUARE.name, P.measureDivisionLinesAlist, lines),
      ]);
    }),
  ],
  contexts: () => [
    {
      name: 'ChordGrid',
      operations: [
        push('StaffSymbol', P.linePositions, [-HALF_HEIGHT, HALF_HEIGHT]),
        push('StaffSymbol', P.thickness, FRAME_THICKNESS),
        push('SystemStartBar', P.thickness, FRAME_THICKNESS),
        push('BarLine', P.hairThickness, FRAME_THICKNESS),
        push('BarLine', P.fontSize, 3),
        push('BarLine', P.kern, 5),
      ],
    },
    {
      name: 'ChordGridScore',
      operations: [assign(C.proportionalNotationDuration, new Moment(Rational.of(1, 4)))],
    },
    {
      name: 'ChordGridScore',
      dialect: '2.26',
      operations: [{ kind: 'assign', property: 'printInitialRepeatBar', value: true }],
    },
  ],
};
