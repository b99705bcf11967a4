/** The files of a family that comes with Burin, in the order in which they are tried. */
export type BundledFamily = (isBold: boolean, isItalic: boolean) => readonly BundledFile[];

export interface BundledFile {
  readonly asset: string;
  /** What tells it from the other files of the same face. */
  readonly suffix?: string;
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
  return (isBold, isItalic) => {
    const style = (isBold ? 'Bold' : '') + (isItalic ? slant : '');
    return [{ asset: `dejavu-fonts-ttf/ttf/DejaVu${name}${style && `-${style}`}.ttf` }];
  };
}

const arimo = splitByScript('arimo');
const cousine = splitByScript('cousine');
const dejaVuSerif = dejaVu('Serif', 'Italic');
const dejaVuSans = dejaVu('Sans', 'Oblique');
const dejaVuMono = dejaVu('SansMono', 'Oblique');

export const BUNDLED_FAMILIES: readonly string[] = [
  'Edwin',
  'Arimo',
  'Cousine',
  'DejaVu Serif',
  'DejaVu Sans',
  'DejaVu Sans Mono',
];

/** Each group of names is served by bundled faces with the same widths, then by their fallbacks. */
const BUNDLED: readonly (readonly [RegExp, readonly BundledFamily[]])[] = [
  [/^(lilypondserif|edwin|c059|(new)?centuryschoolbookl?|texgyreschola)$/u, [edwin, dejaVuSerif]],
  [/^(lilypondsansserif|arimo|arial|helvetica|liberationsans)$/u, [arimo]],
  [/^(lilypondmonospace|cousine|courier(new)?|liberationmono)$/u, [cousine, dejaVuMono]],
  [/^(serif|(dejavu|bitstreamvera)serif)$/u, [dejaVuSerif]],
  [/^(sans(serif)?|(dejavu|bitstreamvera)sans)$/u, [dejaVuSans]],
  [/^(mono(space)?|(dejavu|bitstreamvera)sansmono)$/u, [dejaVuMono]],
];

/** Installed families that stand in for a missing one, as they have its widths. */
const STAND_INS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^times(newroman)?$|^nimbusroman/u, ['Liberation Serif', 'Nimbus Roman', 'TeX Gyre Termes']],
  [/^palatino|^urwpalladio|^bookantiqua$/u, ['P052', 'TeX Gyre Pagella']],
  [/bookman/u, ['URW Bookman', 'TeX Gyre Bonum']],
  [/avantgarde|^urwgothic/u, ['URW Gothic', 'TeX Gyre Adventor']],
  [/chancery/u, ['Z003', 'TeX Gyre Chorus']],
  [/^nimbussansl$/u, ['Nimbus Sans', 'TeX Gyre Heros']],
  [/^nimbusmonol?$/u, ['Nimbus Mono PS', 'TeX Gyre Cursor']],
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
  return STAND_INS.find(([names]) => names.test(familyKey(family)))?.[1] ?? [];
}
