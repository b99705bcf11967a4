/**
 * A key as an oval: its name, its centre and its radii in radii of a tone hole, and its tilt in
 * degrees anticlockwise.
 */
export type KeyShape = readonly [
  name: string,
  x: number,
  y: number,
  rx: number,
  ry: number,
  tilt?: number,
];

/** Keys that one finger works. They are shown together, or not at all. */
export interface KeyGroup {
  readonly hand: 'cc' | 'lh' | 'rh';
  readonly keys: readonly KeyShape[];
}

export interface Instrument {
  readonly holes: readonly KeyShape[];
  readonly groups: readonly KeyGroup[];
}

/** The height of the line between the hands. */
export const MIDDLE: number = 9.375;

/** A key that few instruments have. It is drawn only when it is pressed. */
export const SPARE_KEY = 'x';

const HOLES: readonly KeyShape[] = [
  ['one', 0, 16.25, 1, 1],
  ['two', 0, 13.75, 1, 1],
  ['three', 0, 11.25, 1, 1],
  ['four', 0, 7.5, 1, 1],
  ['five', 0, 5, 1, 1],
  ['six', 0, 2.5, 1, 1],
];

const left = (...keys: KeyShape[]): KeyGroup => ({ hand: 'lh', keys });
const right = (...keys: KeyShape[]): KeyGroup => ({ hand: 'rh', keys });
/** The vent under the first finger of an oboe or a clarinet. */
const VENT: KeyGroup = { hand: 'cc', keys: [['h', 0, 15.65, 0.4, 0.4]] };
const VENTED_HOLES: readonly KeyShape[] = [['one', 0, 17.05, 1, 1], ...HOLES.slice(1)];

function flute(...foot: KeyShape[]): Instrument {
  return {
    holes: HOLES,
    groups: [
      left(['bes', -1.4, 19.33, 0.45, 1], ['b', -2, 17.3, 0.45, 1.1]),
      left(['gis', 1.35, 10.4, 0.55, 0.3, 45]),
      right(
        ['bes', -1.4, 8.1, 0.3, 0.55],
        ['d', -1.2, 6.25, 0.75, 0.2],
        ['dis', -1.2, 3.75, 0.75, 0.2],
      ),
      right(['ees', 0.25, 0.3, 1.2, 0.55], ...foot),
    ],
  };
}

const FLUTE_FOOT: readonly KeyShape[] = [
  ['cis', -0.45, -1.1, 0.5, 0.6],
  ['c', 0.55, -1.1, 0.3, 0.6],
  ['gz', 0.6, -2.45, 0.75, 0.35, 25],
];

const OBOE: Instrument = {
  holes: VENTED_HOLES,
  groups: [
    VENT,
    left(['I', -2.5, 17.4, 0.6, 1.3], ['III', -2.5, 20.3, 0.6, 1.35], ['II', 2.5, 16.2, 0.6, 1.3]),
    left(['b', -1.4, 15, 0.6, 0.8], ['d', 1.1, 15, 0.75, 0.2], ['cis', 1.1, 12.5, 0.75, 0.2]),
    left(
      ['gis', 1.6, 10.7, 0.9, 0.5, 45],
      ['ees', 2.95, 9.5, 0.9, 0.5, 45],
      ['low-b', 1.7, 7.9, 0.4, 1.3],
      ['bes', 2.7, 7.4, 0.4, 1.3],
      ['f', 2.2, 5.4, 0.5, 0.8],
    ),
    right(['a', -3.5, 8.75, 0.45, 1.2], ['gis', -2, 9.95, 1, 0.45]),
    right(
      ['d', -1.2, 6.25, 0.75, 0.2],
      ['f', -1.1, 3.75, 0.75, 0.2],
      ['banana', 1.7, 2.5, 0.45, 1.2],
    ),
    right(['c', -1.9, 1.1, 1.8, 0.7], ['cis', -0.4, -0.1, 0.9, 0.45], ['ees', -2.1, -1, 1.6, 0.6]),
  ],
};

/** The little finger's keys lie in two ranks, each a little lower than the one before. */
function littleFingerKeys(names: string): KeyShape[] {
  return names
    .split(' ')
    .map((name, i) => [name, i % 2 ? -1 : -2.65, 1.5 - 0.84 * i + (i % 2) * 0.04, 1.35, 0.66]);
}

function clarinet(lowKeys: string, ...extension: KeyGroup[]): Instrument {
  const side = ['four', 'three', 'two', 'one'].map((name, i): KeyShape => [
    name,
    -1.25,
    10.1 - 0.5 * i,
    0.55,
    0.25,
  ]);
  return {
    holes: VENTED_HOLES,
    groups: [
      VENT,
      left(['thumb', -2.5, 16.25, 0.9, 0.9], ['R', -2.4, 19.63, 0.75, 1.75]),
      left(['a', 0, 19.6, 0.4, 0.9], ['gis', 1.4, 19.5, 0.35, 1, 15]),
      left(['ees', 1.1, 12.5, 0.75, 0.2]),
      left(
        ['cis', 1.6, 10.7, 0.9, 0.5, 45],
        ['f', 2.95, 9.5, 0.9, 0.5, 45],
        ['e', 1.7, 7.6, 0.4, 1.6],
        ['fis', 2.65, 7.2, 0.4, 1.6],
      ),
      right(...side),
      right(['b', -1.1, 3.75, 0.75, 0.2]),
      right(...littleFingerKeys(lowKeys)),
      ...extension,
    ],
  };
}

function saxophone(...extension: KeyGroup[]): Instrument {
  return {
    holes: HOLES,
    groups: [
      ...extension,
      left(['T', -2.3, 17.25, 0.75, 0.75]),
      left(
        ['ees', 2.4, 18.6, 0.35, 1, 15],
        ['d', 3.5, 17.5, 0.35, 1, 15],
        ['f', 2.2, 16.5, 0.35, 1, 15],
      ),
      left(['front-f', 0, 19.3, 0.75, 0.77]),
      left(['bes', 1.2, 15, 0.45, 0.45]),
      left(
        ['gis', 2.5, 10.1, 1.2, 0.4],
        ['cis', 3.15, 9.2, 0.6, 0.4],
        ['b', 1.85, 9.2, 0.6, 0.4],
        ['low-bes', 2.5, 8.25, 1.2, 0.45],
      ),
      right(
        ['e', -1.85, 11.1, 0.45, 0.7],
        ['c', -1.85, 9.7, 0.45, 0.55],
        ['bes', -1.85, 8.6, 0.45, 0.4],
      ),
      right(['high-fis', -1.8, 6.25, 0.35, 1, -15], ['fis', -1.6, 3.75, 1, 0.5]),
      right(['ees', -2, 1.45, 1.2, 0.5], ['low-c', -2, 0.25, 1.2, 0.5]),
    ],
  };
}

function bassoon(...extension: KeyGroup[]): Instrument {
  return {
    holes: HOLES.with(5, ['six', 0, 2.5, 1.5, 0.8]),
    groups: [
      ...extension,
      left(
        ['high-e', -1, 17.55, 0.75, 0.2],
        ['high-ees', -1, 15, 0.75, 0.2],
        ['lh-ees', -1, 12.5, 0.75, 0.2],
      ),
      left(['ees', 2.2, 10.5, 1.2, 0.55, 35], ['cis', 3.2, 9.4, 1.05, 0.5, 35]),
      left(
        ['low-bes', -8.05, 18.8, 0.45, 1.6],
        ['low-b', -6.9, 19.2, 0.45, 1.5],
        ['low-c', -6.7, 16, 0.9, 0.6, -45],
        ['low-d', -6.2, 12.4, 0.5, 2.2],
      ),
      left(
        ['d', -4.9, 18.3, 0.45, 2.4],
        ['c', -3.8, 17.6, 0.4, 2.4],
        ['thumb-cis', -2.8, 12, 0.6, 1.5],
      ),
      right(['bes', 1, 3.75, 0.75, 0.2]),
      right(
        ['f', -1.2, 0.7, 1.1, 0.6, -25],
        ['fis', 1.7, -0.3, 1.7, 0.65, -25],
        ['gis', 0.6, -2.2, 1.5, 0.8, -35],
      ),
      right(
        ['thumb-bes', -4.9, 7.1, 1.3, 0.7, 25],
        ['thumb-e', -4.6, 5.2, 0.7, 0.7],
        ['thumb-fis', -4.7, 3.2, 1.3, 0.7, 25],
      ),
    ],
  };
}

export const INSTRUMENT_NAMES: string = `piccolo flute flute-b-extension tin-whistle oboe clarinet
  bass-clarinet low-bass-clarinet saxophone soprano-saxophone alto-saxophone tenor-saxophone
  baritone-saxophone bassoon contrabassoon`;

const SAXOPHONES = ['saxophone', 'soprano-saxophone', 'alto-saxophone', 'tenor-saxophone'];

export function instrumentNamed(name: string): Instrument | undefined {
  if (SAXOPHONES.includes(name)) return saxophone();
  switch (name) {
    case 'tin-whistle':
      return { holes: HOLES, groups: [] };
    case 'piccolo':
      return flute([SPARE_KEY, 0.25, -1.7, 0.8, 0.8]);
    case 'flute':
      return flute(...FLUTE_FOOT);
    case 'flute-b-extension':
      return flute(...FLUTE_FOOT, ['b', 1.25, -1.1, 0.3, 0.6]);
    case 'oboe':
      return OBOE;
    case 'clarinet':
      return clarinet('fis gis e f');
    case 'bass-clarinet':
      return clarinet('fis gis e f ees');
    case 'low-bass-clarinet':
      return clarinet(
        'fis gis e f ees d',
        left(['d', 3.4, 6, 0.3, 1]),
        right(
          ['low-cis', -3.2, 7.4, 0.7, 0.45],
          ['low-d', -3.2, 6.3, 0.7, 0.45],
          ['low-c', -3.2, 5.2, 0.7, 0.45],
        ),
      );
    case 'baritone-saxophone':
      return saxophone(left(['low-a', -4, 15.6, 0.95, 0.5]));
    case 'bassoon':
      return bassoon(
        left(['a', -2.75, 19.3, 0.4, 2.35], ['w', -4.2, 11.8, 0.6, 0.6]),
        right(['cis', -1.5, 8.6, 1.1, 0.35, -20], ['thumb-gis', -3.9, 1.3, 1.2, 0.65, 25]),
      );
    case 'contrabassoon':
      return bassoon();
    default:
      return undefined;
  }
}
