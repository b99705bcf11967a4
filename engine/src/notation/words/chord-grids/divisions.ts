import { Rational } from '../../../base/index.ts';
import { type Scm, T, cons, list, listFrom } from '../../../scheme/index.ts';

/** How a square is cut for chords of these lengths. Coordinates run from -1 to 1. */
interface Division {
  readonly quarters: readonly number[];
  readonly lines: readonly (readonly number[])[];
  readonly places: readonly (readonly [x: number, y: number])[];
}

const RISING = [-1, -1, 1, 1];
const FALLING = [-1, 1, 1, -1];
const TO_TOP_LEFT = [-1, 1, 0, 0];
const TO_BOTTOM_LEFT = [-1, -1, 0, 0];
const TO_TOP_RIGHT = [0, 0, 1, 1];
const TO_BOTTOM_RIGHT = [0, 0, 1, -1];

const UPPER_HALF = [-0.4, 0.4] as const;
const LOWER_HALF = [0.4, -0.4] as const;
const LEFT_QUARTER = [-0.63, 0] as const;
const RIGHT_QUARTER = [0.63, 0] as const;
const BOTTOM_QUARTER = [0, -0.65] as const;

const UNEVEN: readonly Division[] = [
  { quarters: [4], lines: [], places: [[0, 0]] },
  { quarters: [2, 2], lines: [RISING], places: [UPPER_HALF, LOWER_HALF] },
  {
    quarters: [2, 1, 1],
    lines: [RISING, TO_BOTTOM_RIGHT],
    places: [UPPER_HALF, BOTTOM_QUARTER, RIGHT_QUARTER],
  },
  {
    quarters: [1, 1, 2],
    lines: [RISING, TO_TOP_LEFT],
    places: [LEFT_QUARTER, [0, 0.65], LOWER_HALF],
  },
  { quarters: [1, 3], lines: [TO_BOTTOM_LEFT, TO_TOP_LEFT], places: [LEFT_QUARTER, [0.38, 0]] },
  { quarters: [3, 1], lines: [TO_BOTTOM_RIGHT, TO_TOP_RIGHT], places: [[-0.38, 0], RIGHT_QUARTER] },
];

const BY_DIAGONALS: Division = {
  quarters: [1, 1, 1, 1],
  lines: [RISING, FALLING],
  places: [LEFT_QUARTER, [0, 0.7], BOTTOM_QUARTER, RIGHT_QUARTER],
};

const BY_MEDIANS: Division = {
  quarters: [1, 1, 1, 1],
  lines: [
    [0, -1, 0, 1],
    [-1, 0, 1, 0],
  ],
  places: [
    [-0.5, 0.5],
    [0.5, 0.5],
    [-0.5, -0.5],
    [0.5, -0.5],
  ],
};

export interface DivisionTables {
  readonly lines: Scm;
  readonly places: Scm;
}

/** The values of a square's two `measure-division` tables. */
export function divisionTables(style: 'diagonal' | 'median'): DivisionTables {
  const divisions = [...UNEVEN, style === 'median' ? BY_MEDIANS : BY_DIAGONALS];
  const table = (valuesOf: (division: Division) => Scm[]): Scm =>
    listFrom(
      divisions.map((division) => {
        const shares = division.quarters.map((count) => T.rational.encode(Rational.of(count, 4)));
        return cons(listFrom(shares), listFrom(valuesOf(division)));
      }),
    );
  return {
    lines: table(({ lines }) => lines.map((line) => list(...line))),
    places: table(({ places }) => places.map(([x, y]) => cons(x, y))),
  };
}
