import { LEFT, X } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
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
import { addRod, boundWidth, isUsed } from '../../../layout/index.ts';
import { DOT_COLUMN, addDottedHead } from '../../notes/dots/index.ts';
import { SQUARE } from './figures.ts';
import { JoiningEngraver, stepsBetween } from './joining.ts';
import { type NeumeNote, PREFIXES, neumeShapes } from './neume-shapes.ts';
import { writeSquareNote } from './neume-strokes.ts';
import { P } from './words.ts';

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
    if (!next || !isUsed(next)) continue;
    // Another neume brings a gap of its own.
    const gap = boundWidth(next, next).lo;
    addRod(column, next, width + Math.max(0, SQUARE.clearance - Math.max(0, gap)));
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
    notes.forEach(({ isTied, step }, i) => {
      if (!isTied || step !== 0) return;
      const place = i === 0 ? 'first head of ligature' : 'heads with identical pitch';
      heads[i].warn(`cannot apply \`\\~' on ${place}`);
    });
    const nib = {
      thickness: ligature.number(P.thickness) * ligature.layout.number('line-thickness'),
      swashWidth: ligature.number(P.flexaWidth),
    };
    let x = 0;
    const offsets = neumeShapes(notes).map((shape, i) => {
      const { stencil, advance } = writeSquareNote(heads[i], shape, notes[i + 1], nib);
      heads[i].set(P.glyphName, shape.glyph);
      heads[i].set(P.stencil, stencil);
      const offset = x + (shape.isApart ? SQUARE.gap * nib.thickness : 0);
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
