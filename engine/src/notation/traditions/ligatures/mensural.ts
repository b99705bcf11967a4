import { Interval, interval, point } from '../../../base/index.ts';
import { Stencil, boxStencil, polygonStencil } from '../../../drawing/index.ts';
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
import {
  grobGlyph,
  isOnLine,
  musicFontOf,
  setSpacingRods,
  staffSpace,
} from '../../../layout/index.ts';
import { writtenLog } from '../../notes/note-heads/index.ts';
import { JoiningEngraver, stepsBetween } from './joining.ts';
import { type MensuralShape, mensuralShapes } from './mensural-shapes.ts';

/** In staff spaces. */
const STEM_LENGTH = 2.5;
const OBLIQUE_HEIGHT = 1.1;
/** The upper and the lower stroke of a hollow oblique, in staff spaces. */
const OBLIQUE_STROKE = 0.35;

const BODY_GLYPHS: Readonly<Record<string, string>> = { square: 'M1', tailed: 'M2', wide: 'M3' };
const COLORATIONS: Readonly<Record<string, string>> = {
  blackpetrucci: 'black',
  semipetrucci: 'semi',
};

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

function straightBody(head: Grob, body: string): Stencil {
  const coloration = COLORATIONS[head.get(P.style) ?? ''] ?? '';
  const name = `${BODY_GLYPHS[body]}${coloration}${body === 'square' ? '' : 'lig'}mensural`;
  const inSpace = `noteheads.sr${name}`;
  const isInSpace = !isOnLine(head, head.number(P.staffPosition));
  return grobGlyph(
    head,
    isInSpace && musicFontOf(head).glyph(inSpace) ? inSpace : `noteheads.s${name}`,
  );
}

/** Half of an oblique stroke that rises by `rise`: closed at its outer end, open at the other. */
function obliqueHalf(
  head: Grob,
  isStart: boolean,
  width: number,
  rise: number,
  pen: number,
): Stencil {
  const space = staffSpace(head);
  const half = (OBLIQUE_HEIGHT * space) / 2;
  const [left, right] = isStart ? [0, rise / 2] : [-rise / 2, 0];
  const band = (low: number, high: number): Stencil =>
    polygonStencil(
      [
        point(0, left + low),
        point(width, right + low),
        point(width, right + high),
        point(0, left + high),
      ],
      0,
    );
  if (head.get(P.style) === 'blackpetrucci') return band(-half, half);
  const stroke = OBLIQUE_STROKE * space;
  const edge = boxStencil(
    interval(0, pen).shifted(isStart ? 0 : width - pen),
    interval(-half, half),
  );
  return Stencil.combine([band(-half, stroke - half), band(half - stroke, half), edge]);
}

/** The dot of an inner note stands over it, or under it if the next note is in the way. */
function moveDotAside(head: Grob, stepsToNext: number): void {
  const dots = head.get(O.dot);
  if (!dots || stepsToNext > 1 || stepsToNext < -1) return;
  dots.set(P.staffPosition, stepsToNext > 0 ? -2 : 2);
}

class MensuralLigatureEngraver extends JoiningEngraver {
  protected readonly type = MENSURAL_LIGATURE;

  protected join(ligature: Grob, heads: readonly Grob[]): readonly number[] {
    const shapes = mensuralShapes(
      heads.map((head) => ({
        value: writtenLog(head),
        height: stepsBetween(heads[0], head),
        wantsOblique: head.get(P.ligatureFlexa) === true,
      })),
    );
    if (!Array.isArray(shapes)) {
      heads[shapes.at].warn(shapes.message);
      return [];
    }
    const pen = ligature.number(P.thickness) * ligature.layout.number('line-thickness');
    let x = 0;
    let length = 0;
    const offsets = heads.map((head, i) => {
      const drawn = this.draw(heads, i, shapes[i], pen);
      const isOblique = shapes[i].body === 'oblique-start';
      head.set(P.stencil, drawn.moved(-pen, 0));
      if (i + 1 < heads.length) moveDotAside(head, stepsBetween(head, heads[i + 1]));
      const offset = x;
      x += drawn.x.length - (isOblique ? 0 : pen);
      length += drawn.x.length + (isOblique ? pen : 0);
      return offset;
    });
    ligature.set(P.minimumLength, Math.max(length, ligature.number(P.minimumLength)));
    return offsets;
  }

  private draw(heads: readonly Grob[], i: number, shape: MensuralShape, pen: number): Stencil {
    const head = heads[i];
    const space = staffSpace(head);
    const riseTo = (next: number): number =>
      next < heads.length ? (stepsBetween(heads[next - 1], heads[next]) * space) / 2 : 0;
    const isStart = shape.body === 'oblique-start';
    const end = isStart ? i + 1 : i;
    const body =
      shape.body in BODY_GLYPHS
        ? straightBody(head, shape.body)
        : obliqueHalf(
            head,
            isStart,
            (heads[end].number(P.flexaWidth) * space) / 2,
            riseTo(end),
            pen,
          );
    const stroke = (left: number, reach: number): Stencil =>
      reach === 0
        ? Stencil.EMPTY
        : boxStencil(interval(left, left + pen), Interval.between(0, reach), pen / 2);
    const join = isStart ? 0 : riseTo(i + 1);
    // A tail must reach past the line that leads down to the next note.
    const isTailHidden = shape.body === 'tailed' && join < 0;
    return Stencil.combine([
      body,
      stroke(0, shape.stem * STEM_LENGTH * space),
      stroke(body.x.hi - pen, join - (isTailHidden ? STEM_LENGTH * space : 0)),
    ]);
  }
}

export const MENSURAL_LIGATURE_ENGRAVER: EngraverType = defineEngraver(
  'Mensural_ligature_engraver',
  'Joins notes into white mensural ligatures, whose shapes follow from pitch and duration.',
  MensuralLigatureEngraver,
  { MensuralVoice: 480, PetrucciVoice: 480 },
);
