import { DOWN, type Point, Sided, byDialect, point } from '../../../base/index.ts';
import type { MusicGlyph } from '../../../fonts/index.ts';
import { type Grob, O, P } from '../../../interpret/index.ts';
import { isOnLine, musicFontOf } from '../../../layout/index.ts';

/** Styles whose long notes have a second form, for the spaces of the staff. */
const STYLES_WITH_SPACE_FORMS = ['mensural', 'neomensural', 'petrucci', 'baroque', 'kievan'];
/** These name one neume each, whatever the duration. */
const NEUME_STYLE = /^(vaticana|hufnagel|medicaea)/;
const QUARTER_LOG = 2;
const EIGHTH_LOG = 3;

/** The end of a head's glyph name, such as `2cross`. */
export function selectHeadGlyph(style: string, log: number): string {
  switch (style) {
    case 'harmonic':
      return '0harmonic';
    case 'harmonic-black':
      return '2harmonic';
    case 'harmonic-mixed':
      return log <= 1 ? '0harmonic' : '2harmonic';
    case 'xcircle':
      return '2xcircle';
    case 'baroque':
      return log < 0 ? `${log}neomensural` : `${log}`;
    case 'altdefault':
      return log === -1 ? '-1double' : `${log}`;
    case 'petrucci':
      return log < 0 ? `${log}mensural` : `${log}petrucci`;
    case 'blackpetrucci':
      return log < 0 ? `${log}blackmensural` : `${log}blackpetrucci`;
    case 'semipetrucci':
      return log < 0 ? `${log}semimensural` : `${log}petrucci`;
    case 'mensural':
    case 'neomensural':
    case 'kievan':
      return `${log}${style}`;
    default:
      return NEUME_STYLE.test(style) ? style : `${Math.max(0, log)}${style}`;
  }
}

export function headGlyphSuffix(head: Grob): string {
  const style = head.get(P.style) ?? 'default';
  const shortest = style === 'kievan' ? EIGHTH_LOG : QUARTER_LOG;
  const log = Math.min(shortest, head.number(P.durationLog));
  return style === 'default' ? `${log}` : selectHeadGlyph(style, log);
}

function pointsDown(head: Grob): boolean {
  return head.get(O.stem)?.get(P.direction) === DOWN;
}

/** Whether a head's own `direction` chooses its glyph, whatever its stem does. */
const headsHaveDirections = byDialect({ '2.24': false, '2.26': true });

function looksDown(head: Grob): boolean {
  const own = headsHaveDirections(head.cx) && head.get(P.direction);
  return own ? own === DOWN : pointsDown(head);
}

const PLAIN_HEADS = ['noteheads.s0', 'noteheads.s1', 'noteheads.s2'];

/** A head has one glyph for both stem directions (`s`), or one for each (`u` and `d`). */
export function headGlyphName(head: Grob): string {
  const style = head.get(P.style) ?? 'default';
  const log = head.number(P.durationLog);
  if (style === 'default' && log >= 0) return PLAIN_HEADS[Math.min(log, QUARTER_LOG)];

  const font = musicFontOf(head);
  const written = style === 'default' ? `${log}` : (head.get(P.glyphName) ?? '');
  const suffix = written.replace('-', 'M');
  const isSymmetric = font.glyph(`noteheads.s${suffix}`) !== undefined;
  const prefix = `noteheads.${isSymmetric ? 's' : looksDown(head) ? 'd' : 'u'}`;
  if (style === 'kievan' && log === EIGHTH_LOG && head.get(O.stem)?.get(O.beam)) {
    return `${prefix}2kievan`;
  }
  const hasSpaceForm = STYLES_WITH_SPACE_FORMS.includes(style) && font.glyph(`${prefix}r${suffix}`);
  const isInSpace = hasSpaceForm && !isOnLine(head, head.number(P.staffPosition));
  return isInSpace ? `${prefix}r${suffix}` : prefix + suffix;
}

/** Where a stem meets the glyph, from -1 to 1 across its box. */
function glyphAttachment(glyph: MusicGlyph | undefined, isDown: boolean): Point {
  if (!glyph) return point(0, 0);
  const { x, y } = glyph.box;
  const at = isDown ? glyph.stemDown : glyph.stemUp;
  return point(
    x.length > 0 ? (2 * (at.x - x.center)) / x.length : 0,
    y.length > 0 ? (2 * (at.y - y.center)) / y.length : 0,
  );
}

function knownAttachments(): Map<MusicGlyph | undefined, Sided<Point>> {
  return new Map();
}

export function headAttachment(head: Grob): Point {
  const glyph = musicFontOf(head).glyph(headGlyphName(head));
  const known = head.sheet.cache(knownAttachments);
  let both = known.get(glyph);
  if (!both) known.set(glyph, (both = Sided.of((side) => glyphAttachment(glyph, side === DOWN))));
  return pointsDown(head) ? both.left : both.right;
}
