import { Bezier, Interval, LEFT, X, interval, point } from '../../../base/index.ts';
import { Stencil, boxStencil, crescentStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  action,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { addRod, grobGlyph, isOnLine, isUsed, staffSpace } from '../../../layout/index.ts';
import { DOT_COLUMN, addDottedHead } from '../../notes/dots/index.ts';
import { JoiningEngraver, stepsBetween } from './joining.ts';
import {
  type NeumeNote,
  type NeumeShape,
  PREFIXES,
  SWASH_END,
  SWASH_START,
  neumeShapes,
} from './neume-shapes.ts';
import { P } from './words.ts';

/** The gap within a neume, in thicknesses of its lines. */
const GAP = 4;
/** The least room after a neume, in staff spaces. */
const CLEARANCE = 0.2;
/** The height of the broad stroke of a porrectus, in staff spaces. */
const SWASH_HEIGHT = 0.62;
/** In staff spaces: a tail ends in a space, below the note that the melody falls to. */
const TAILS = { fromLine: 1.3, fromSpace: 1, overThird: 1.35, overMore: 1.85 };

/** Keeps whatever comes next off the neume, however tightly the chant is packed. */
function keepClear(ligature: Grob): void {
  const column = ligature.bound(LEFT);
  const symbols = ligature.get(O.next);
  if (!column || !symbols) return;
  const parts = ligature.list(O.noteHeads).flatMap((head) => [head, head.get(O.dot) ?? head]);
  const width = Math.max(...parts.map((part) => part.extent(column, X).hi));
  for (const next of [
    symbols,
    symbols.brokenCopy(LEFT),
    ligature.sheet.columns[symbols.rank + 1],
  ]) {
    if (next && isUsed(next)) addRod(column, next, width + CLEARANCE);
  }
}

export const VATICANA_LIGATURE: GrobType = defineGrob({
  name: 'VaticanaLigature',
  description: 'A neume of square notation. Its heads draw it.',
  kind: 'spanner',
  interfaces: ['font-interface', 'vaticana-ligature-interface'],
  defaults: () => ({
    flexaWidth: 2,
    springsAndRods: action('vaticana-ligature::set-spacing-rods', keepClear),
    stencil: callback<Stencil>('ly:vaticana-ligature::print', P.stencil, () => undefined),
    thickness: 0.6,
  }),
});

/** The stroke of a broad pen that falls steeply and then levels out. */
function swash(width: number, rise: number, space: number): Stencil {
  const half = (SWASH_HEIGHT * space) / 2;
  const edge = (lift: number): Bezier =>
    new Bezier(
      point(0, lift),
      point(0.33 * width, 0.7 * rise + lift),
      point(0.66 * width, rise + lift),
      point(width, rise + lift),
    );
  return crescentStencil(edge(half), edge(-half), 0);
}

function tailLength(head: Grob, fall: number): number {
  if (fall > 1) return fall === 2 ? TAILS.overThird : TAILS.overMore;
  return isOnLine(head, head.number(P.staffPosition)) ? TAILS.fromLine : TAILS.fromSpace;
}

interface Nib {
  readonly thickness: number;
  readonly swashWidth: number;
}

/** A note with its stems and the line up or down to the next one, and the room that it takes. */
function drawNote(
  head: Grob,
  shape: NeumeShape,
  next: NeumeNote | undefined,
  nib: Nib,
): [Stencil, number] {
  const space = staffSpace(head);
  const { thickness } = nib;
  const rise = next?.isTied ? (next.step * space) / 2 : 0;
  const line = (left: number, reach: number): Stencil =>
    boxStencil(interval(left, left + thickness), Interval.between(0, reach), thickness / 2);
  const halfSwash = (nib.swashWidth * space) / 2;
  let body = new Stencil(undefined, interval(0, halfSwash), Interval.ZERO);
  if (shape.glyph === SWASH_START) body = swash(2 * halfSwash, rise, space);
  else if (shape.glyph !== SWASH_END) body = grobGlyph(head, `noteheads.s${shape.glyph}`);
  const right = body.x.or(Interval.ZERO).hi;
  const parts = [body];
  if (shape.hasTail) parts.push(line(0, -tailLength(head, -(next?.step ?? 0)) * space));
  if (head.get(P.virga)) parts.push(line(right - thickness, -tailLength(head, 0) * space));
  if (shape.glyph === SWASH_START) return [Stencil.combine(parts), halfSwash];
  if (rise !== 0) parts.push(line(right - thickness, rise));
  const drawn = Stencil.combine(parts);
  if (shape.isStacked) return [drawn.moved(thickness - right, 0), 0];
  return [drawn, rise === 0 ? right : right - thickness];
}

class VaticanaLigatureEngraver extends JoiningEngraver {
  protected readonly type = VATICANA_LIGATURE;
  private isTied = false;
  private dotColumn: Grob | undefined;

  override listeners(): Listeners {
    return { ...super.listeners(), 'pes-or-flexa-event': () => (this.isTied = true) };
  }

  override acknowledgers(): Acknowledgers {
    return {
      ...super.acknowledgers(),
      'note-head-interface': (head) => void (this.isTied && head.set(P.pesOrFlexa, true)),
      // The dots of a neume stand together after it.
      'dots-interface': (dots) => {
        if (!this.span.open || !dots.yParent) return;
        addDottedHead((this.dotColumn ??= this.make(DOT_COLUMN)), dots.yParent);
      },
    };
  }

  override stopTimestep(): void {
    super.stopTimestep();
    this.isTied = false;
  }

  protected join(ligature: Grob, heads: readonly Grob[]): readonly number[] {
    const notes = heads.map((head, i): NeumeNote => ({
      prefixes: new Set(PREFIXES.filter((prefix) => head.get(P[prefix]))),
      step: i > 0 ? stepsBetween(heads[i - 1], head) : 0,
      isTied: head.get(P.pesOrFlexa) === true,
    }));
    const nib = {
      thickness: ligature.number(P.thickness) * ligature.layout.number('line-thickness'),
      swashWidth: ligature.number(P.flexaWidth),
    };
    let x = 0;
    const offsets = neumeShapes(notes).map((shape, i) => {
      const [stencil, advance] = drawNote(heads[i], shape, notes[i + 1], nib);
      heads[i].set(P.glyphName, shape.glyph);
      heads[i].set(P.stencil, stencil);
      const offset = x + (shape.isApart ? GAP * nib.thickness : 0);
      x = offset + advance;
      return offset;
    });
    ligature.set(O.noteHeads, heads);
    ligature.set(O.next, this.commandColumn);
    this.placeDots(heads, offsets);
    return offsets;
  }

  private placeDots(heads: readonly Grob[], offsets: readonly number[]): void {
    const { dotColumn } = this;
    const column = heads[0].column;
    this.dotColumn = undefined;
    if (!dotColumn || !column) return;
    const edges = heads.map((head, i) => offsets[i] + (head.get(P.stencil)?.x.hi ?? 0));
    const overhang = Math.max(...edges) - Math.max(...edges.filter((_, i) => heads[i].get(O.dot)));
    dotColumn.xParent = column;
    dotColumn.chain(P.padding, (_column, padding) => (padding ?? 0) + overhang);
  }
}

export const VATICANA_LIGATURE_ENGRAVER: EngraverType = defineEngraver(
  'Vaticana_ligature_engraver',
  'Joins notes into the square neumes of the Vatican edition.',
  VaticanaLigatureEngraver,
  { VaticanaVoice: 480 },
);
