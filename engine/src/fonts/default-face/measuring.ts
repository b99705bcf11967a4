// Writes the measurements of the default face from the Emmentaler of an installed GNU LilyPond.
import type { Box, Host } from '../../base/index.ts';
import { DESIGN_SIZES, lilyPondDesign } from '../lilypond-format.ts';
import { outlineBox } from '../outline.ts';
import { TEXT_GLYPHS } from '../smufl/numerals.ts';
import { BASE_DESIGN, STEPS_PER_SPACE } from './measurements.ts';
import { SPACES_PER_EM } from '../text/music-characters.ts';
import type { MusicGlyph } from '../font.ts';

const steps = (spaces: number): number => Math.round(spaces * STEPS_PER_SPACE) + 0;
const edges = ({ x, y }: Box): number[] => [x.lo, y.lo, x.hi, y.hi];

function figuresOf({ name, box, stemUp, stemDown }: MusicGlyph): number[] {
  const stems = name.startsWith('noteheads.') ? [stemUp.x, stemUp.y, stemDown.x, stemDown.y] : [];
  return [...edges(box), ...stems].map(steps);
}

/** The text of `emmentaler-table.ts`, from the fonts that the host finds. */
export function measureEmmentaler(host: Host): string {
  const designs = DESIGN_SIZES.map(([suffix]) => lilyPondDesign(host, 'emmentaler', suffix));
  const base = designs[BASE_DESIGN];
  const glyphs = base.names.flatMap((name) => {
    const own = base.glyph(name);
    if (!own) return [];
    const ink = own.outline.verbs ? outlineBox(own.outline) : own.box;
    const figures = figuresOf(own);
    const sizes = designs.map((design) =>
      figuresOf(design.glyph(name) ?? own)
        .map((value, i) => (design === base ? value : value - figures[i] || ''))
        .join()
        .replace(/,+$/u, ''),
    );
    return `${name} ${edges(ink).map(steps).join()} ${sizes.join('|')}`;
  });
  const kerning = TEXT_GLYPHS().flatMap((left) => {
    const pairs = TEXT_GLYPHS().flatMap((right) => {
      const ems = base.face.kerning(base.numberOf(left), base.numberOf(right));
      return ems ? `${right}=${steps(ems * SPACES_PER_EM)}` : [];
    });
    return pairs.length > 0 ? `${left} ${pairs.join(' ')}` : [];
  });
  const braces = lilyPondDesign(host, 'emmentaler', 'brace');
  const sizes = Array.from({ length: braces.count }, (_, number) => {
    const { x, y } = braces.brace(number).box;
    return `${steps(y.length)},${steps(x.length)}`;
  });
  return [
    "// The measurements of GNU LilyPond's Emmentaler 2.24, by the LilyPond authors. No outline is taken.",
    '// Written by default-face.test.ts; measurements.ts says how to read it.',
    `export const GLYPHS: string = \`\n${glyphs.join('\n')}\n\`;\n`,
    `export const KERNING: string = \`\n${kerning.join('\n')}\n\`;\n`,
    `export const BRACES: string = \`${sizes.join(' ').replace(/((?:\S+ ){6}\S+) /gu, '$1\n')}\`;\n`,
  ].join('\n');
}
