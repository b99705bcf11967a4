import { X } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type EngraverType,
  type Grob,
  type GrobType,
  O,
  P,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { setSpacingRods } from '../../../layout/index.ts';
import { JoiningEngraver } from './joining.ts';

export const KIEVAN_LIGATURE: GrobType = defineGrob({
  name: 'KievanLigature',
  description: 'A melisma of Kievan chant, whose notes stand close together.',
  kind: 'spanner',
  interfaces: ['font-interface', 'kievan-ligature-interface'],
  defaults: () => ({
    padding: 0.5,
    springsAndRods: setSpacingRods,
    stencil: callback<Stencil>('ly:kievan-ligature::print', P.stencil, () => undefined),
  }),
});

class KievanLigatureEngraver extends JoiningEngraver {
  protected readonly type = KIEVAN_LIGATURE;

  protected join(ligature: Grob, heads: readonly Grob[]): readonly number[] {
    const padding = ligature.number(P.padding);
    const widthOf = (grob: Grob | undefined): number => grob?.get(P.stencil)?.x.length ?? 0;
    let x = padding;
    const offsets = heads.map((head) => {
      const offset = x;
      const dots = widthOf(head.get(O.dot));
      x += head.extent(head, X).length + 2 * dots + padding;
      return offset;
    });
    ligature.set(P.minimumLength, Math.max(x, ligature.number(P.minimumLength)));
    return offsets;
  }
}

export const KIEVAN_LIGATURE_ENGRAVER: EngraverType = defineEngraver(
  'Kievan_ligature_engraver',
  'Sets the notes of a Kievan melisma close together.',
  KievanLigatureEngraver,
  { KievanVoice: 480 },
);
