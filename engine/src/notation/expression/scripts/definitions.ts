import { DOWN, type Dialect, UP, X, once } from '../../../base/index.ts';
import { type Scm, cons, listFrom, sym } from '../../../scheme/index.ts';

/** What sets one kind of script apart; the keys are those of grob properties. */
type Settings = Readonly<Record<string, number | boolean | string>>;

const ABOVE: Settings = { direction: UP, 'avoid-slur': 'around' };
const BELOW: Settings = { direction: DOWN, 'avoid-slur': 'around' };
const OVER_SLUR: Settings = { direction: UP, 'avoid-slur': 'outside' };
const UNDER_SLUR: Settings = { direction: UP, 'avoid-slur': 'inside' };
const AT_HEAD: Settings = { 'side-relative-direction': DOWN, 'avoid-slur': 'around' };
const IN_SPACE: Settings = { ...AT_HEAD, 'avoid-slur': 'inside', 'quantize-position': true };
const DOT: Settings = {
  ...IN_SPACE,
  'skyline-horizontal-padding': 0.1,
  'toward-stem-shift': 1,
  'toward-stem-shift-in-column': 0,
};
const COMMA: Settings = { direction: UP, 'avoid-slur': 'ignore', 'quantize-position': true };
const CHANT: Settings = { ...AT_HEAD, ...COMMA, 'script-priority': -100 };
const FERMATA: Settings = { ...ABOVE, padding: 0.4, 'script-priority': 4000 };
const BOWING: Settings = { ...ABOVE, 'script-priority': 150 };

const FERMATAS = ['', 'short', 'long', 'veryshort', 'verylong', 'henzeshort', 'henzelong']
  .map((kind) => `${kind}fermata`)
  .join(' ');

/** A script's name, its settings, and its glyphs below and above where they are not its name. */
type Row = readonly [name: string, settings: Settings, below?: string, above?: string];

function plain(settings: Settings, names: string): Row[] {
  return names.split(' ').map((name) => [name, settings]);
}

function flipping(settings: Settings, names: string): Row[] {
  return names.split(' ').map((name) => [name, settings, `d${name}`, `u${name}`]);
}

/** In 2.26 fermatas are set outside the staff, bowing signs go beyond them, and turn over below. */
function revisedRows(): Row[] {
  const fermata = { ...FERMATA, 'outside-staff-priority': 75, 'script-priority': 175 };
  const bowing = { ...BOWING, 'script-priority': 180 };
  return [
    ['trill', { ...OVER_SLUR, 'script-priority': 150 }],
    ['flageolet', { ...ABOVE, 'script-priority': 50 }],
    ...flipping(fermata, FERMATAS),
    ...flipping(bowing, 'upbow'),
    ...flipping({ ...bowing, 'skyline-horizontal-padding': 0.2 }, 'downbow'),
  ];
}

function rows(): Row[] {
  return [
    ['accent', AT_HEAD, 'sforzato'],
    ['espressivo', AT_HEAD, 'espr'],
    ['portato', { ...AT_HEAD, padding: 0.45 }, 'uportato', 'dportato'],
    ['staccato', { ...DOT, 'script-priority': -100 }],
    ['tenuto', { ...IN_SPACE, 'script-priority': -50 }],
    ...flipping(DOT, 'staccatissimo'),
    ...flipping(IN_SPACE, 'marcato'),
    ['trill', { ...OVER_SLUR, 'script-priority': 2000 }],
    ...plain(ABOVE, 'prall prallup pralldown upprall downprall prallprall lineprall'),
    ...plain(ABOVE, 'mordent prallmordent upmordent downmordent flageolet'),
    ...plain(UNDER_SLUR, 'turn reverseturn slashturn haydnturn stopped'),
    ...plain(OVER_SLUR, 'open halfopen halfopenvertical snappizzicato segno coda varcoda'),
    ...flipping(OVER_SLUR, 'signumcongruentiae'),
    ...flipping(FERMATA, FERMATAS),
    ['upbow', BOWING],
    ['downbow', { ...BOWING, 'skyline-horizontal-padding': 0.2 }],
    ['lheel', BELOW, 'upedalheel'],
    ['ltoe', BELOW, 'upedaltoe'],
    ['rheel', ABOVE, 'dpedalheel'],
    ['rtoe', ABOVE, 'dpedaltoe'],
    ['ltoeheel', BELOW, 'upedaltoe'],
    ['lheeltoe', BELOW, 'upedalheel'],
    ['rtoeheel', ABOVE, 'dpedaltoe'],
    ['rheeltoe', ABOVE, 'dpedalheel'],
    ['toe', ABOVE, 'dpedaltoe'],
    ['vartoe', ABOVE, 'upedaltoe'],
    ['heel', ABOVE, 'upedalheel'],
    ['varheel', ABOVE, 'dpedalheel'],
    ['heelcircle', ABOVE, 'pedalheelcircle'],
    [
      'bachschleifer',
      { ...BELOW, 'side-axis': X, padding: 0.8, 'no-ledgers': false, 'length-fraction': 1.5 },
    ],
    ['comma', COMMA, 'lcomma', 'rcomma'],
    ['altcomma', COMMA, 'laltcomma', 'raltcomma'],
    ['varcomma', COMMA, 'lvarcomma', 'rvarcomma'],
    ['outsidecomma', ABOVE, 'lcomma', 'rcomma'],
    ['accentus', CHANT, 'uaccentus'],
    ['circulus', CHANT],
    ['semicirculus', CHANT, 'dsemicirculus'],
    ['ictus', { ...CHANT, direction: DOWN }],
  ];
}

export function scriptNames(): string[] {
  return rows().map(([name]) => name);
}

interface Script {
  readonly name: Scm;
  readonly below: string;
  readonly above: string;
  readonly settings: readonly { key: Scm; value: Scm }[];
}

/** Each script's settings as Scheme values. A later row replaces an earlier one of its name. */
function scriptsOf(table: readonly Row[]): Script[] {
  return [...new Map(table.map((row) => [row[0], row])).values()].map(
    ([name, settings, below = name, above = below]) => ({
      name: sym(name),
      below,
      above,
      settings: Object.entries({ padding: 0.2, ...settings }).map(([key, value]) => ({
        key: sym(key),
        value: typeof value === 'string' ? sym(value) : value,
      })),
    }),
  );
}

/** All are immutable, so compilations may share them. */
const SCRIPTS: Record<Dialect, () => Script[]> = {
  '2.24': once(() => scriptsOf(rows())),
  '2.26': once(() => scriptsOf([...rows(), ...revisedRows()])),
};

/** The default of `scriptDefinitions`. */
export function defaultScripts(dialect: Dialect): Scm {
  const [stencil, font] = [sym('script-stencil'), sym('feta')];
  return listFrom(
    SCRIPTS[dialect]().map(({ name, settings, below, above }) => {
      const entries = settings.map(({ key, value }) => cons(key, value));
      entries.push(cons(stencil, cons(font, cons(below, above))));
      return cons(name, listFrom(entries));
    }),
  );
}
