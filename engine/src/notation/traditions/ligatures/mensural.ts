import { DOWN, UP, byDialect } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type EngraverType,
  type Grob,
  type GrobType,
  O,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { isOnLine, setSpacingRods } from '../../../layout/index.ts';
import { writtenLog } from '../../notes/note-heads/index.ts';
import { JoiningEngraver, stepsBetween } from './joining.ts';
import { mensuralShapes } from './mensural-shapes.ts';
import { writeMensuralNote } from './mensural-strokes.ts';
import { P } from './words.ts';

const allowsRareLigatures = byDialect({ '2.24': false, '2.26': true });

export const MENSURAL_LIGATURE: GrobType = defineGrob({
  name: 'MensuralLigature',
  description: 'A ligature of white mensural notation. Its heads draw it.',
  kind: 'spanner',
  interfaces: ['font-interface', 'mensural-ligature-interface'],
  defaults: () => ({
    springsAndRods: setSpacingRods,
    stencil: callback<Stencil>('ly:mensural-ligature::print', P.stencil, () => undefined),
    thickness: 1.3,
  }),
});

/** The dot of an inner note stands over it, or under it if the next note is in the way. */
function moveDotAside(head: Grob, stepsToNext: number): void {
  const dots = head.get(O.dot);
  const onLine = isOnLine(head, head.number(P.staffPosition));
  const isInTheWay = onLine ? stepsToNext === 1 || stepsToNext === 2 : Math.abs(stepsToNext) === 1;
  if (isInTheWay) dots?.set(P.staffPosition, stepsToNext > 0 ? -2 : 2);
}

/** An oblique runs through the place of its first dot: that stands over a fall, and under a rise. */
function moveDotOff(head: Grob, stepsToNext: number, width: number): void {
  const steps = isOnLine(head, head.number(P.staffPosition)) ? 3 : 2;
  head.get(O.dot)?.set(P.staffPosition, stepsToNext > 0 ? -steps : steps);
  head.get(O.dot)?.set(P.XOffset, -width / 2);
}

class MensuralLigatureEngraver extends JoiningEngraver {
  protected readonly type = MENSURAL_LIGATURE;

  protected join(ligature: Grob, heads: readonly Grob[]): readonly number[] {
    const shapes = mensuralShapes(
      heads.map((head) => ({
        value: writtenLog(head),
        height: stepsBetween(heads[0], head),
        wantsOblique: head.get(P.ligatureFlexa) === true,
        wantsLeftStem: head.get(P.leftDownStem),
        wantedTail: head.get(P.rightUpStem) ? UP : head.get(P.rightDownStem) ? DOWN : 0,
      })),
      allowsRareLigatures(this.cx),
    );
    if (!Array.isArray(shapes)) {
      heads[shapes.at].warn(shapes.message);
      return [];
    }
    const pen = ligature.number(P.thickness) * ligature.layout.number('line-thickness');
    let x = 0;
    let length = 0;
    const offsets = heads.map((head, i) => {
      const drawn = writeMensuralNote(heads, i, shapes[i], pen);
      const isOblique = shapes[i].body === 'oblique-start';
      head.set(P.stencil, drawn.moved(-pen, 0));
      if (isOblique) moveDotOff(head, stepsBetween(head, heads[i + 1]), drawn.x.length);
      else if (i + 1 < heads.length) moveDotAside(head, stepsBetween(head, heads[i + 1]));
      const offset = x;
      x += drawn.x.length - (isOblique ? 0 : pen);
      length += drawn.x.length + (isOblique ? pen : 0);
      return offset;
    });
    ligature.set(P.minimumLength, Math.max(length, ligature.number(P.minimumLength)));
    return offsets;
  }
}

export const MENSURAL_LIGATURE_ENGRAVER: EngraverType = defineEngraver(
  'Mensural_ligature_engraver',
  'Joins notes into white mensural ligatures, whose shapes follow from pitch and duration.',
  MensuralLigatureEngraver,
  { MensuralVoice: 480, PetrucciVoice: 480 },
);
