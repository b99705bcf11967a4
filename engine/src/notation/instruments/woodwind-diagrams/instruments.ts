// The places and sizes of the keys were measured on LilyPond's pages.
import type { KeyForm } from './key-forms.ts';

/**
 * A key: its name, its centre and its radii in radii of a tone hole, its tilt in degrees
 * anticlockwise, and its form if it is not an oval.
 */
export type KeyShape = readonly [
  name: string,
  x: number,
  y: number,
  rx: number,
  ry: number,
  tilt?: number,
  form?: KeyForm,
];

/** Keys that one finger works. They are shown together, or not at all. */
export interface KeyGroup {
  readonly hand: 'cc' | 'lh' | 'rh';
  readonly keys: readonly KeyShape[];
  /** All groups that name one thumb are shown together. */
  readonly thumb?: 'left' | 'right';
  /** While it is shown, the keys that it names by hand and name move up this far to make room. */
  readonly lifts?: readonly [keys: RegExp, distance: number];
  /** Whether each key hides what it covers of those before it. */
  readonly overlaps?: boolean;
  /** How far to the left it draws out the line between the hands. */
  readonly lineFrom?: number;
  /**
   * In a diagram of names it is still drawn, or is named above the holes, in a column of figures,
   * or in a row across from its hand's. Otherwise it is named in its hand's row.
   */
  readonly named?: 'drawn' | 'above' | 'column' | 'across';
}

export interface Instrument {
  readonly holes: readonly KeyShape[];
  readonly groups: readonly KeyGroup[];
}

/** The height of the line between the hands. */
export const MIDDLE: number = 9.375;

/** Keys that few instruments have. They are drawn only when they are pressed. */
export const SPARE_KEYS: readonly string[] = ['x', 'low-a'];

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
const named = (way: KeyGroup['named'], group: KeyGroup): KeyGroup => ({ ...group, named: way });
/** A narrow key between two holes. */
const sliver = (name: string, x: number, y: number): KeyShape => [name, x, y, 0.75, 0.2];

/** The vent under the first finger of an oboe or a clarinet. */
function vent(lifted: RegExp): KeyGroup {
  return { hand: 'cc', keys: [['h', 0, 15.65, 0.4, 0.4]], lifts: [lifted, 0.8] };
}

function flute(...foot: KeyShape[]): Instrument {
  return {
    holes: HOLES,
    groups: [
      left(
        ['bes', -1.47, 19.18, 0.47, 1.15, 0, 'comma'],
        ['b', -1.97, 17.6, 0.47, 1.37, 0, 'comma'],
      ),
      left(['gis', 1.37, 10.42, 0.25, 0.6, 140, 'drop']),
      right(
        ['bes', -1.4, 8.15, 0.27, 0.55, -20, 'drop'],
        sliver('d', -1, 6.25),
        sliver('dis', -1, 3.75),
      ),
      right(['ees', 0.27, 0.3, 1.2, 0.55, 0, 'dome'], ...foot),
    ],
  };
}

function fluteFoot(...extension: KeyShape[]): KeyShape[] {
  return [
    ['cis', -0.43, -1, 0.53, 0.43, -90, 'bowl'],
    ['c', 0.58, -1, 0.3, 0.53, 0, 'plate'],
    ...extension,
    ['gz', 0.65, -2.22, 0.33, 0.8, -70, 'drop'],
  ];
}

/** The four keys of the left little finger on an oboe or a clarinet: two pads, then two levers. */
function leftLittleFinger(names: string): KeyShape[] {
  const [first, second, inner, outer] = names.split(' ');
  return [
    [first, 1.48, 10.76, 1, 0.55, 52],
    [second, 2.96, 9.46, 1, 0.55, 52],
    [inner, 1.66, 7.1, 0.4, 2.1, 0, 'lever'],
    [outer, 2.64, 6.85, -0.38, 1.85, 0, 'lever'],
  ];
}

function oboe(): Instrument {
  const [gis, lowB, ees, bes] = leftLittleFinger('gis low-b ees bes');
  return {
    holes: HOLES,
    groups: [
      vent(/^cc one$/),
      named(
        'above',
        left(
          ['I', -2.5, 17.45, 0.62, 1.2, 0, 'bottle'],
          ['III', -2.5, 20.26, 0.62, 1.39, 0, 'bottle'],
          ['II', 2.5, 16.2, 0.62, 1.2, 0, 'bottle'],
        ),
      ),
      left(['b', -1.35, 15, 0.6, 0.8], sliver('d', 1, 15), sliver('cis', 1, 12.5)),
      left(gis, ees, lowB, bes, ['f', 2.17, 5.92, 0.5, 1]),
      right(['a', -2, 9.95, 1, 0.45], ['gis', -3.5, 8.75, 0.45, 1.2]),
      right(sliver('d', 1, 6.25), sliver('f', -1, 3.75), ['banana', 1.7, 2.5, 0.45, 1.2]),
      right(
        ['c', -1.5, 1.15, 0.75, 2.2, -94, 'drop'],
        ['cis', -0.45, 0.15, 0.45, 0.85, -90, 'drop'],
        ['ees', -1.5, -0.85, 0.75, 2.2, -86, 'drop'],
      ),
    ],
  };
}

/** The little finger's keys lie in two ranks, each a little lower than the one before. */
function littleFingerKeys(names: string): KeyGroup {
  const keys = names
    .split(' ')
    .map((name, i): KeyShape => [name, i % 2 ? -1.05 : -2.65, 1.48 - 0.84 * i, 1.35, 0.67]);
  return { ...right(...keys), overlaps: true };
}

function clarinet(lowKeys: string, ...extension: KeyGroup[]): Instrument {
  const side = ['one', 'two', 'three', 'four'].map((name, i): KeyShape => [
    name,
    -1.25,
    10.13 - 0.5 * i,
    0.5,
    0.25,
  ]);
  return {
    holes: HOLES,
    groups: [
      vent(/^(cc one|lh a|lh gis)$/),
      named(
        'drawn',
        left(['thumb', -2.5, 16.25, 0.9, 0.9], ['R', -2.4, 19.63, 1, 1.75, 0, 'drop']),
      ),
      left(['a', 0, 19, 0.42, 1, 0, 'drop'], ['gis', 1.3, 18.75, 0.35, 1, 15, 'drop']),
      left(sliver('ees', 1, 12.5)),
      left(...leftLittleFinger('cis f e fis')),
      named('column', right(...side)),
      right(sliver('b', -1, 3.75)),
      littleFingerKeys(lowKeys),
      ...extension,
    ],
  };
}

function saxophone(...extension: KeyGroup[]): Instrument {
  return {
    holes: HOLES,
    groups: [
      ...extension,
      named('drawn', left(['T', -2.2, 16.25, 0.75, 0.75])),
      left(
        ['ees', 2.4, 17.6, 0.33, 1, 15, 'drop'],
        ['d', 3.5, 16.5, 0.33, 1, 15, 'drop'],
        ['f', 2.05, 16, 0.33, 1, 15, 'drop'],
      ),
      left(['front-f', 0, 18.37, 0.7, 0.7]),
      {
        ...left(['bes', 0, 15.53, 0.5, 0.5]),
        lifts: [/^(cc one|lh (low-a|T|ees|d|f|front-f))$/, 1],
      },
      left(
        ['gis', 2.4, 10, 1.2, 0.4, 0, 'cushion'],
        ['cis', 3.07, 9.13, 0.53, 0.38, 0, 'plate'],
        ['b', 1.73, 9.13, 0.53, 0.38, 0, 'plate'],
        ['low-bes', 2.4, 8.12, 1.2, 0.45, 0, 'bowl'],
      ),
      right(
        ['e', -1.85, 11.08, 0.45, 0.73, 0, 'cushion'],
        ['c', -1.85, 9.71, 0.45, 0.45, 0, 'cushion'],
        ['bes', -1.85, 8.7, 0.45, 0.38, 0, 'cushion'],
      ),
      right(['high-fis', -1.77, 6.25, 0.27, 1, -15, 'cushion'], ['fis', -1.52, 3.75, 1, 0.5]),
      right(['ees', -2, 1.45, 1.2, 0.5], ['low-c', -2, 0.17, 1.2, 0.45, 0, 'bowl']),
    ],
  };
}

/** The keys of a bassoon's thumb lie far to the left, and the line between the hands reaches them. */
function thumbKeys(group: KeyGroup): KeyGroup {
  return { ...group, thumb: group.hand === 'lh' ? 'left' : 'right', lineFrom: -5.7 };
}

function bassoon(...extension: KeyGroup[]): Instrument {
  return {
    holes: HOLES.with(5, ['six', 0, 2.5, 1.5, 0.8]),
    groups: [
      ...extension,
      left(sliver('high-e', -1, 17.5), sliver('high-ees', -1, 15), sliver('lh-ees', -1, 12.5)),
      left(['ees', 2.02, 10.36, 1.2, 0.58, 35], ['cis', 3, 9.35, 1, 0.5, 35]),
      thumbKeys(
        named(
          'across',
          left(
            ['low-bes', -6.54, 19.61, 0.96, -1.18, 0, 'elbow'],
            ['low-b', -7.23, 18.63, 1.28, -1.43, 0, 'elbow'],
            ['low-c', -6.7, 16.05, 1.02, 0.5, -45, 'bowl'],
            ['low-d', -6.22, 12.46, 0.5, 2.4, 0, 'lever'],
          ),
        ),
      ),
      thumbKeys(
        named(
          'across',
          left(
            ['d', -5.05, 18.38, 0.85, -2.4, 0, 'spoon'],
            ['c', -3.72, 17.44, 0.42, -2.4, 0, 'spoon'],
            ['thumb-cis', -2.89, 11.77, 0.92, 1.65, 0, 'lever'],
          ),
        ),
      ),
      named('across', right(sliver('bes', 1, 3.7))),
      named(
        'across',
        right(
          ['f', -1.26, 0.75, 0.72, 0.98, -110, 'bowl'],
          ['fis', 1.81, -0.55, -1.72, 1.6, 0, 'elbow'],
          ['gis', 0.65, -1.96, -1.36, 1.28, 0, 'elbow'],
        ),
      ),
      thumbKeys(
        right(
          ['thumb-bes', -4.77, 6.75, 1.43, 1.47, 0, 'elbow'],
          ['thumb-e', -4.48, 5.63, 0.7, 0.7],
          ['thumb-fis', -4.55, 3.13, 1.43, 1.54, 0, 'elbow'],
        ),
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
      return flute(['x', 0.2, -1.72, 0.55, 0.8, 0, 'drop']);
    case 'flute':
      return flute(...fluteFoot());
    case 'flute-b-extension':
      return flute(...fluteFoot(['b', 1.3, -1, 0.2, 0.53, 0, 'plate']));
    case 'oboe':
      return oboe();
    case 'clarinet':
      return clarinet('fis gis e f');
    case 'bass-clarinet':
      return clarinet('fis gis e f ees');
    case 'low-bass-clarinet':
      return clarinet('fis gis e f ees d', left(['d', 3.4, 6, 0.3, 1]), {
        ...right(
          ['low-cis', -1.7, 12.24, 0.38, 0.38, 0, 'cushion'],
          ['low-d', -2.6, 11.6, 0.38, 0.6, 0, 'cushion'],
          ['low-c', -1.7, 10.97, 0.38, 0.78, 0, 'cushion'],
        ),
        lifts: [/^rh (one|two|three|four)$/, -0.7],
      });
    case 'baritone-saxophone':
      return saxophone(left(['low-a', -1.95, 18.2, 1, 0.62]));
    case 'bassoon':
      return bassoon(
        thumbKeys(
          named(
            'across',
            left(['a', -3.03, 16.03, 0.48, -2.42, -3, 'spoon'], ['w', -3.97, 11.15, 0.7, 0.7]),
          ),
        ),
        {
          ...named('across', right(['cis', -1.52, 9.31, 0.76, 1.26, -90, 'lever'])),
          lifts: [/^(lh |cc (one|two|three)$|line)/, 1],
        },
        thumbKeys(right(['thumb-gis', -3.76, 1.43, 1.21, 1.43, 0, 'elbow'])),
      );
    case 'contrabassoon':
      return bassoon();
    default:
      return undefined;
  }
}
