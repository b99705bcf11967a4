import { Interval } from '../../base/index.ts';
import { Figure, type Recipes, type Smufl, alike } from './figure.ts';

const FLAGGED_VALUES = ['8th', '16th', '32nd', '64th', '128th', '256th', '512th', '1024th'];
const FIRST_FLAGGED_LOG = 3;
const STEM_WIDTH = 0.13;
const PARENTHESIS_GAP = 0.1;
/** A clef that changes within a line is this much smaller. */
const CHANGE_SIZE = 0.8;

function ledgered(rest: Figure, ...heights: number[]): Figure {
  const { lo, hi } = rest.box.x.widened(0.5);
  return heights.reduce((all, y) => all.overhung(Figure.rule(lo, hi, y - 0.1, y + 0.1)), rest);
}

export function rests(): Recipes {
  const flagged = FLAGGED_VALUES.map((value, i) => [i + FIRST_FLAGGED_LOG, `rest${value}`]);
  return {
    ...alike({ 0: 'restWhole', 1: 'restHalf', 2: 'restQuarter', ...Object.fromEntries(flagged) }),
    ...alike({ M3: 'restMaxima', M2: 'restLonga', M1: 'restDoubleWhole' }),
    ...alike({ '2classical': 'restQuarterOld', '2z': 'restQuarterZ' }),
    ...alike({ '0o': 'restWhole', '1o': 'restHalf' }, (rest) => ledgered(rest, 0)),
    10: (glyph) => glyph('rest1024th').moved(0, -1),
    M1o: (glyph) => ledgered(glyph('restDoubleWhole'), 0, 1),
  };
}

function slashed(sign: Figure, y: number): Figure {
  return sign.plus(Figure.line(-0.35, y - 0.15, 0.45, y + 0.15, 0.12));
}

/** A parenthesis is set edge to edge with what it encloses, so its box holds the gap. */
function parenthesis(figure: Figure, side: number): Figure {
  const placed = figure.aligned(-side).moved(side * PARENTHESIS_GAP, 0);
  return placed.withBox(placed.box.x.including(0));
}

export function accidentals(): Recipes {
  return {
    ...alike({
      sharp: 'accidentalSharp',
      'sharp.arrowup': 'accidentalThreeQuarterTonesSharpArrowUp',
      'sharp.arrowdown': 'accidentalQuarterToneSharpArrowDown',
      'sharp.slashslash.stem': 'accidentalQuarterToneSharpStein',
      'sharp.slashslashslash.stemstem': 'accidentalBuyukMucennebSharp',
      'sharp.slashslashslash.stem': 'accidentalKucukMucennebSharp',
      'sharp.slashslash.stemstemstem': 'accidentalThreeQuarterTonesSharpStein',
      'sharp.sori': 'accidentalSori',
      doublesharp: 'accidentalDoubleSharp',
      natural: 'accidentalNatural',
      'natural.arrowup': 'accidentalQuarterToneSharpNaturalArrowUp',
      'natural.arrowdown': 'accidentalQuarterToneFlatNaturalArrowDown',
      flat: 'accidentalFlat',
      'flat.arrowup': 'accidentalQuarterToneFlatArrowUp',
      'flat.arrowdown': 'accidentalThreeQuarterTonesFlatArrowDown',
      'flat.slash': 'accidentalBakiyeFlat',
      'flat.slashslash': 'accidentalBuyukMucennebFlat',
      'flat.koron': 'accidentalKoron',
      mirroredflat: 'accidentalQuarterToneFlatStein',
      'mirroredflat.flat': 'accidentalThreeQuarterTonesFlatZimmermann',
      flatflat: 'accidentalDoubleFlat',
    }),
    ...alike(
      {
        'sharp.figbass': 'accidentalSharp',
        'doublesharp.figbass': 'accidentalDoubleSharp',
        'natural.figbass': 'accidentalNatural',
        'flat.figbass': 'accidentalFlat',
        'flatflat.figbass': 'accidentalDoubleFlat',
      },
      (sign) => {
        const raised = sign.scaled(0.9).aligned(-1, 0).moved(0.15, 1);
        return raised.withBox(raised.box.x.widened(0.15));
      },
    ),
    leftparen: (glyph) => parenthesis(glyph('accidentalParensLeft'), -1),
    rightparen: (glyph) => parenthesis(glyph('accidentalParensRight'), 1),
    'sharp.arrowboth': (glyph) =>
      glyph('accidentalSharp').plus(arrow(0.74, 1.3, 1), arrow(0.26, -1.3, -1)),
    'natural.arrowboth': (glyph) =>
      glyph('accidentalNatural').plus(arrow(0.07, 1.3, 1), arrow(0.6, -1.3, -1)),
    'flat.arrowboth': (glyph) =>
      glyph('accidentalFlat').plus(arrow(0.08, 1.5, 1), arrow(0.08, -0.6, -1)),
    'sharp.slash.stem': () =>
      Figure.rule(0.42, 0.54, -1.3, 1.3).plus(Figure.line(0.05, -0.14, 0.9, 0.14, 0.3)),
    'mirroredflat.backslash': (glyph) => glyph('accidentalBakiyeFlat').mirrored(),
    'flatflat.slash': (glyph) => slashed(glyph('accidentalDoubleFlat'), 1.15),
  };
}

/** An arrow that continues an accidental's stem. */
function arrow(x: number, y: number, direction: number): Figure {
  const head = Figure.polygon(-0.32, 0.35, 0, 0.45, 0.32, 0.35, 0, 1.1);
  return head
    .plus(Figure.rule(-0.05, 0.05, -0.1, 0.5))
    .scaled(1, direction)
    .moved(x, y);
}

export function withChangeForms(clefRecipes: Recipes): Recipes {
  const changes = Object.entries(clefRecipes).map(([name, make]) => [
    `${name}_change`,
    (glyph: Smufl) => make(glyph).scaled(CHANGE_SIZE),
  ]);
  return { ...clefRecipes, ...Object.fromEntries(changes) };
}

export function clefs(): Recipes {
  return withChangeForms({
    ...alike({ G: 'gClef', F: 'fClef', C: 'cClef', varC: 'cClefFrench20C' }),
    ...alike({ GG: 'gClef8vbOld', tenorG: 'gClef8vbCClef', tab: '6stringTabClef' }),
    ...alike(
      { percussion: 'unpitchedPercussionClef1', varpercussion: 'unpitchedPercussionClef2' },
      (clef) => clef.moved(0.67, 0),
    ),
  });
}

/** LilyPond hangs a flag from the end of the stem, at the stem's right edge. */
function hung(flag: Figure, direction: number): Figure {
  const placed = flag.aligned(-1, direction).moved(-STEM_WIDTH, 0.05 * direction);
  return placed.withBox(new Interval(0, placed.box.x.hi));
}

export function flags(): Recipes {
  const recipes: Recipes = {
    ugrace: () => Figure.line(-0.6, -2.1, 1.1, -0.9, 0.14),
    dgrace: () => Figure.line(-0.7, 2.1, 1.2, 1, 0.14),
  };
  FLAGGED_VALUES.forEach((value, i) => {
    recipes[`u${i + FIRST_FLAGGED_LOG}`] = (glyph) => hung(glyph(`flag${value}Up`), 1);
    recipes[`d${i + FIRST_FLAGGED_LOG}`] = (glyph) => hung(glyph(`flag${value}Down`), -1);
  });
  return recipes;
}

export function timeSignatures(): Recipes {
  return alike({ C44: 'timeSigCommon', C22: 'timeSigCutCommon' }, (sign) => sign.aligned(-1));
}

export function dots(): Recipes {
  return alike({ dot: 'augmentationDot' });
}

/** A tip's root covers the end of the bracket's bar. */
export function bracketTips(): Recipes {
  return {
    up: (glyph) => glyph('bracketTop').moved(0, -0.22),
    down: (glyph) => glyph('bracketBottom').moved(0, 0.22),
  };
}
