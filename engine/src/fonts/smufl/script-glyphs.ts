import { Interval } from '../../base/index.ts';
import { Figure, type Recipes, type Smufl, alike } from './figure.ts';

const centred = (figure: Figure): Figure => figure.aligned(0, 0);
const standing = (figure: Figure): Figure => figure.aligned(0, -1);
const hanging = (figure: Figure): Figure => figure.aligned(0, 1);

/** The signs that have a form for above the staff and one for below. */
const TWO_SIDED: Readonly<Record<string, readonly [string, string]>> = {
  fermata: ['fermataAbove', 'fermataBelow'],
  henzeshortfermata: ['fermataShortHenzeAbove', 'fermataShortHenzeBelow'],
  henzelongfermata: ['fermataLongHenzeAbove', 'fermataLongHenzeBelow'],
  shortfermata: ['fermataShortAbove', 'fermataShortBelow'],
  veryshortfermata: ['fermataVeryShortAbove', 'fermataVeryShortBelow'],
  longfermata: ['fermataLongAbove', 'fermataLongBelow'],
  verylongfermata: ['fermataVeryLongAbove', 'fermataVeryLongBelow'],
  staccatissimo: ['articStaccatissimoAbove', 'articStaccatissimoBelow'],
  marcato: ['articMarcatoAbove', 'articMarcatoBelow'],
  // Named for where the dot is, not for the side of the staff.
  portato: ['articTenutoStaccatoBelow', 'articTenutoStaccatoAbove'],
  signumcongruentiae: ['mensuralSignumUp', 'mensuralSignumDown'],
  accentus: ['chantAccentusAbove', 'chantAccentusBelow'],
  semicirculus: ['chantSemicirculusAbove', 'chantSemicirculusBelow'],
};

const TRILLS: Readonly<Record<string, string>> = {
  prall: 'ornamentShortTrill',
  mordent: 'ornamentMordent',
  prallprall: 'ornamentTremblement',
  prallmordent: 'ornamentPrecompTrillWithMordent',
  upprall: 'ornamentPrecompSlideTrillDAnglebert',
  upmordent: 'ornamentPrecompSlideTrillBach',
  downprall: 'ornamentPrecompMordentUpperPrefix',
  downmordent: 'ornamentPrecompInvertedMordentUpperPrefix',
  prallup: 'ornamentPrecompTrillSuffixDandrieu',
  pralldown: 'ornamentPrecompTrillLowerSuffix',
  lineprall: 'ornamentPrecompAppoggTrill',
};
/** Scripts take no part in spacing, so a wide one would reach over the next note. */
const TRILL_SCALE = { x: 0.7, y: 0.85 } as const;
/** Nor do pedal signs, which follow each other closely. */
const PEDAL_SIZE = 0.86;
/** In staff spaces. The sign stands out from the staff, and would be too black if taller. */
const SERPENT_HEIGHT = 6;
const PEDAL_MARK_HEIGHT = 1.4;

/** One piece of a wavy line, which repeats every staff space and overlaps its neighbours. */
function wave(glyph: Smufl): Figure {
  return glyph('wiggleTrill')
    .fitted(-0.15, 1.15, 0.15, 0.65)
    .withBox(new Interval(0, 1), new Interval(0, 0.8));
}

function upright(figure: Figure): Figure {
  return figure.turned(90).moved(0.8, 0).withBox(new Interval(0, 0.8), new Interval(0, 1));
}

function arpeggioArrow(direction: number): Figure {
  const head = Figure.polygon(-0.5, -0.4, 0, -0.25, 0.5, -0.4, 0, 0.6);
  const whole = head.plus(Figure.rule(-0.07, 0.07, -0.65, 0)).scaled(1, direction);
  return whole.moved(0.4, 0.5).withBox(new Interval(0, 0.8), new Interval(0, 1));
}

/** The sign for open, struck through to the point given and to its opposite. */
function halfOpen(glyph: Smufl, x: number, y: number): Figure {
  return centred(glyph('brassMuteOpen')).plus(Figure.line(-x, -y, x, y, 0.1));
}

function turnedRound(figure: Figure): Figure {
  return figure.scaled(-1);
}

export function scripts(): Recipes {
  const sided = Object.entries(TWO_SIDED).map(([name, [above, below]]) => ({
    ...alike({ [`u${name}`]: above }, standing),
    ...alike({ [`d${name}`]: below }, hanging),
  }));
  const comma = (glyph: Smufl): Figure => glyph('breathMarkComma').aligned(-1, 0).moved(0, 0.1);
  const stroke = (): Figure => Figure.polygon(-0.25, -0.6, -0.15, -0.6, 0.27, 0.52, 0.03, 0.6);
  return {
    ...Object.assign({}, ...sided),
    ...alike(
      { upbow: 'stringsUpBow', downbow: 'stringsDownBow', trill: 'ornamentTrill' },
      standing,
    ),
    ...alike(
      {
        thumb: 'stringsThumbPosition',
        sforzato: 'articAccentAbove',
        espr: 'articSoftAccentAbove',
        staccato: 'articStaccatoAbove',
        tenuto: 'articTenutoAbove',
        open: 'brassMuteOpen',
        stopped: 'brassMuteClosed',
        flageolet: 'stringsHarmonic',
        snappizzicato: 'pluckedSnapPizzicatoAbove',
        turn: 'ornamentTurn',
        reverseturn: 'ornamentTurnInverted',
        slashturn: 'ornamentTurnSlash',
        haydnturn: 'ornamentHaydn',
        segno: 'segno',
        ictus: 'chantIctusAbove',
        circulus: 'chantCirculusAbove',
      },
      centred,
    ),
    ...alike(TRILLS, (sign) => centred(sign).scaled(TRILL_SCALE.x, TRILL_SCALE.y)),
    ...alike({ upedaltoe: 'keyboardPedalToe1', upedalheel: 'keyboardPedalHeel1' }, (sign) =>
      standing(sign).withHeight(PEDAL_MARK_HEIGHT),
    ),
    ...alike({ dpedaltoe: 'keyboardPedalToe2', dpedalheel: 'keyboardPedalHeel2' }, (sign) =>
      hanging(sign).withHeight(PEDAL_MARK_HEIGHT),
    ),
    ...alike({ coda: 'coda', varcoda: 'codaSquare' }, (sign) => centred(sign).withHeight(3)),
    ...alike({ 'caesura.curved': 'caesuraCurved', 'caesura.straight': 'caesura' }, (sign) =>
      sign.aligned(-1, 0).moved(0, 0.2),
    ),
    halfopen: (glyph) => halfOpen(glyph, 0.4, 0.6),
    halfopenvertical: (glyph) => halfOpen(glyph, 0, 0.7),
    varsegno: (glyph) => centred(glyph('segnoSerpent1')).withHeight(SERPENT_HEIGHT),
    tickmark: (glyph) => glyph('breathMarkTick').aligned(-0.3, -1),
    rcomma: comma,
    lcomma: (glyph) => turnedRound(comma(glyph)),
    raltcomma: (glyph) => comma(glyph).fitted(0, 0.5, -0.6, 0.6),
    laltcomma: (glyph) => turnedRound(comma(glyph).fitted(0, 0.5, -0.6, 0.6)),
    rvarcomma: stroke,
    lvarcomma: () => turnedRound(stroke()),
    trill_element: wave,
    arpeggio: (glyph) => upright(wave(glyph)),
    'arpeggio.arrow.1': () => arpeggioArrow(1),
    'arpeggio.arrow.M1': () => arpeggioArrow(-1),
    'barline.kievan': (glyph) => glyph('kievanEndingSymbol').aligned(-1, 0),
  };
}

/** Each has its tip at the origin, and is named by the axis and direction in which it points. */
export function arrowheads(): Recipes {
  const open = (): Figure =>
    Figure.polygon(0.08, 0, -0.95, 0.52, -1, 0.42, -0.3, 0, -1, -0.42, -0.95, -0.52);
  const close = (): Figure => Figure.polygon(0, 0, -1, 0.5, -0.85, 0, -1, -0.5);
  const recipes: Recipes = {};
  for (const [name, degrees] of Object.entries({ '01': 0, 11: 90, '0M1': 180, '1M1': 270 })) {
    recipes[`open.${name}`] = () => open().turned(degrees);
    recipes[`close.${name}`] = () => close().turned(degrees);
  }
  return recipes;
}

export function pedals(): Recipes {
  return alike(
    {
      '*': 'keyboardPedalUp',
      M: 'keyboardPedalHyphen',
      '.': 'keyboardPedalDot',
      P: 'keyboardPedalP',
      d: 'keyboardPedalD',
      e: 'keyboardPedalE',
      Ped: 'keyboardPedalPedNoDot',
    },
    (sign) => sign.scaled(PEDAL_SIZE),
  );
}

/** Register dots are placed by number, so the frames must have LilyPond's sizes. */
export function accordion(): Recipes {
  const frame = (figure: Figure, width: number, height: number): Figure =>
    figure.fitted(-width / 2 - 0.06, width / 2 + 0.06, -0.06, height + 0.06);
  return {
    discant: (glyph) => frame(glyph('accdnCombRH3RanksEmpty'), 3, 3),
    freebass: (glyph) => frame(glyph('accdnCombLH2RanksEmpty'), 2, 2),
    stdbass: (glyph) => frame(glyph('accdnCombRH4RanksEmpty'), 4, 4),
    bayanbass: (glyph) => frame(glyph('accdnCombLH3RanksEmptySquare'), 2, 3),
    dot: (glyph) => centred(glyph('accdnCombDot')).withHeight(0.5),
    oldEE: (glyph) =>
      frame(glyph('stringsHarmonic'), 2, 2).plus(
        glyph('keyboardPedalUp').fitted(-0.6, 0.6, 0.4, 1.6),
      ),
    push: (glyph) => glyph('accdnPush').aligned(1, -1),
    pull: (glyph) => glyph('accdnPull').aligned(1, -1),
  };
}

/** A lyric tie hangs under the gap between two words, and takes no width. */
export function ties(): Recipes {
  const tie = (figure: Figure, width: number): Figure =>
    figure
      .fitted(-width / 2, width / 2, -0.65, -0.25)
      .withBox(Interval.ZERO, new Interval(-0.65, 0));
  return {
    'lyric.short': (glyph) => tie(glyph('lyricsElisionNarrow'), 1.4),
    'lyric.default': (glyph) => tie(glyph('lyricsElision'), 2),
  };
}
