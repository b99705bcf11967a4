import { SANS, TYPEWRITER } from './nimbus-heights.ts';

/** The files of a family that comes with Burin, in the order in which they are tried. */
export type BundledFamily = (
  isBold: boolean,
  isItalic: boolean,
  isCondensed?: boolean,
) => readonly BundledFile[];

export interface BundledFile {
  readonly asset: string;
  /** What tells it from the other files of the same face. */
  readonly suffix?: string;
  /** The heights that its letters are fitted to, and the file that has its Latin ones. */
  readonly fitting?: { readonly heights: string; readonly model: string };
}

const SCRIPTS = 'latin latin-ext cyrillic greek vietnamese cyrillic-ext greek-ext hebrew'.split(
  ' ',
);

const edwin: BundledFamily = (isBold, isItalic) => {
  const style = [isBold && 'bold', isItalic && 'italic'].filter(Boolean).join('-') || 'roman';
  return [{ asset: `@vexflow-fonts/edwin/edwin-${style}.otf` }];
};

function splitByScript(name: string): BundledFamily {
  return (isBold, isItalic) => {
    const style = `${isBold ? 700 : 400}-${isItalic ? 'italic' : 'normal'}`;
    return SCRIPTS.map((script) => ({
      asset: `@fontsource/${name}/files/${name}-${script}-${style}.woff`,
      suffix: script === 'latin' ? '' : `-${script}`,
    }));
  };
}

function dejaVu(name: string, slant: string): BundledFamily {
  return (isBold, isItalic, isCondensed) => {
    const style = (isBold ? 'Bold' : '') + (isItalic ? slant : '');
    const width = isCondensed && name !== 'SansMono' ? 'Condensed' : '';
    return [{ asset: `dejavu-fonts-ttf/ttf/DejaVu${name}${width}${style && `-${style}`}.ttf` }];
  };
}

function fittedTo(heights: readonly string[], family: BundledFamily): BundledFamily {
  return (isBold, isItalic) => {
    const files = family(isBold, isItalic);
    const fitting = {
      heights: heights[2 * Number(isBold) + Number(isItalic)],
      model: files[0].asset,
    };
    return files.map((file) => ({ ...file, fitting }));
  };
}

const arimo = splitByScript('arimo');
const tinos = splitByScript('tinos');
const cousine = splitByScript('cousine');
const dejaVuSerif = dejaVu('Serif', 'Italic');
const dejaVuSans = dejaVu('Sans', 'Oblique');
const dejaVuMono = dejaVu('SansMono', 'Oblique');

export const BUNDLED_FAMILIES: readonly string[] = [
  'Edwin',
  'Arimo',
  'Cousine',
  'Tinos',
  'DejaVu Serif',
  'DejaVu Sans',
  'DejaVu Sans Mono',
];

/** Each group of names is served by bundled faces with the same widths, then by their fallbacks. */
const BUNDLED: readonly (readonly [RegExp, readonly BundledFamily[]])[] = [
  [/^(lilypondserif|edwin|c059|(new)?centuryschoolbookl?|texgyreschola)$/u, [edwin, dejaVuSerif]],
  [/^(lilypondsansserif|helvetica)$/u, [fittedTo(SANS, arimo)]],
  [/^(lilypondmonospace|courier)$/u, [fittedTo(TYPEWRITER, cousine), dejaVuMono]],
  [/^(arimo|arial|liberationsans)$/u, [arimo]],
  [/^(cousine|couriernew|liberationmono)$/u, [cousine, dejaVuMono]],
  [/^tinos$/u, [tinos, dejaVuSerif]],
  [/^(serif|(dejavu|bitstreamvera)serif)$/u, [dejaVuSerif]],
  [/^(sans(serif)?|(dejavu|bitstreamvera)sans)$/u, [dejaVuSans]],
  [/^(mono(space)?|(dejavu|bitstreamvera)sansmono)$/u, [dejaVuMono]],
];

/** Families with the same widths, in the order in which they stand in for each other. */
const METRIC_TWINS: readonly (readonly string[])[] = [
  'Times New Roman,Liberation Serif,Nimbus Roman,TeX Gyre Termes,Times,Nimbus Roman No9 L,Thorndale,Thorndale AMT,Tinos',
  'Nimbus Sans,TeX Gyre Heros,Nimbus Sans L,Albany,Albany AMT,Arimo',
  'Nimbus Mono PS,TeX Gyre Cursor,Nimbus Mono L,Nimbus Mono,Cumberland,Cumberland AMT,Cousine',
  'Arial Narrow,Liberation Sans Narrow,Nimbus Sans Narrow,TeX Gyre Heros Cn,Helvetica Narrow',
  'P052,TeX Gyre Pagella,Palatino,Palatino Linotype,URW Palladio L,Book Antiqua',
  'URW Bookman,TeX Gyre Bonum,ITC Bookman,Bookman,Bookman Old Style,URW Bookman L',
  'URW Gothic,TeX Gyre Adventor,ITC Avant Garde Gothic,Avant Garde,URW Gothic L',
  'Z003,TeX Gyre Chorus,ITC Zapf Chancery,Zapf Chancery,URW Chancery L',
  'Georgia,Gelasio',
  'Cambria,Caladea',
  'Calibri,Carlito',
  'Symbol,Standard Symbols PS,Standard Symbols L',
].map((names) => names.split(','));

/** Well-known families that are not sans serif. As in fontconfig, an unknown one counts as that. */
const CLASSES: readonly (readonly [RegExp, string])[] = [
  [
    /^(georgia|gelasio|cambria|caladea|constantia|garamond|elephant|palatino.*|p052|texgyre(pagella|bonum)|urw(palladiol|bookmanl?)|(itc)?bookman(oldstyle)?|(free|luxi|ms)serif)$/u,
    'DejaVu Serif',
  ],
  [/^(consolas|inconsolata|fixedsys|terminal|(andale|luxi|free)mono)$/u, 'DejaVu Sans Mono'],
];

/** Where a character that none of the named families has is looked for. */
export const LAST_RESORTS: readonly BundledFamily[] = [dejaVuSans, dejaVuSerif];

/** Family names are compared without case, spaces or hyphens. */
export function familyKey(family: string): string {
  return family.toLowerCase().replace(/[\s-]/gu, '');
}

export function bundledFamilies(family: string): readonly BundledFamily[] | undefined {
  return BUNDLED.find(([names]) => names.test(familyKey(family)))?.[1];
}

export function standInsFor(family: string): readonly string[] {
  const key = familyKey(family);
  return METRIC_TWINS.find((twins) => twins.some((twin) => familyKey(twin) === key)) ?? [];
}

/** The bundled family of the same class, for one that is missing and has no twin at hand. */
export function familyOfClass(family: string): string {
  return CLASSES.find(([names]) => names.test(familyKey(family)))?.[1] ?? 'DejaVu Sans';
}
