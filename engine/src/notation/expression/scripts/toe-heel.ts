import { DOWN, RIGHT, UP, X, Y, byDialect, point } from '../../../base/index.ts';
import { Stencil, tieStencil } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  callback,
  defineEngraver,
} from '../../../interpret/index.ts';
import { lineThickness } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { cons, sym } from '../../../scheme/index.ts';
import { scriptGlyph } from './script.ts';
import { C, P } from './words.ts';

type Foot = Readonly<Record<string, string>>;

const OPEN_DOWN: Foot = { toe: 'dpedaltoe', heel: 'dpedalheel' };
const OPEN_UP: Foot = { toe: 'upedaltoe', heel: 'upedalheel' };
const STANDARD: Foot = { toe: 'dpedaltoe', heel: 'upedalheel' };
const CIRCLE = 'pedalheelcircle';

/** The glyphs of the left foot and of the right. */
const STYLES: ReadonlyMap<string, readonly [Foot, Foot]> = new Map([
  ['default', [OPEN_UP, OPEN_DOWN]],
  ['below', [OPEN_UP, OPEN_DOWN]],
  ['standard', [STANDARD, STANDARD]],
  ['reversed', [OPEN_DOWN, OPEN_UP]],
  [
    'circleheels',
    [
      { ...OPEN_DOWN, heel: CIRCLE },
      { ...OPEN_UP, heel: CIRCLE },
    ],
  ],
]);

const PEDAL_MARK = /^([lr])(toe|heel)(toe|heel)?$/u;
/** In staff spaces: between the two signs of a substitution, and from them to their tie. */
const GAP = 0.25;
const TIE_HEIGHT = 0.7;

const stylesUnasked = byDialect({ '2.24': false, '2.26': true });

/** Two signs side by side, tied on the side away from the staff. */
function substitution(script: Grob, names: readonly string[]): Stencil {
  const [first, second] = names.map((name) => scriptGlyph(script, name).aligned(Y, 0));
  const pair = first.beside(X, RIGHT, second, GAP);
  const side = script.get(P.direction) ?? UP;
  const y = pair.y.at(side) + side * GAP;
  const ends = [first.x.center, pair.x.hi - second.x.length / 2].map((x) => point(x, y));
  const tie = tieStencil(ends[0], ends[1], lineThickness(script), side, TIE_HEIGHT);
  return Stencil.combine([pair, tie]);
}

class ToeHeelEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';

  override acknowledgers(): Acknowledgers {
    return { 'script-interface': (script) => this.restyle(script) };
  }

  private restyle(script: Grob): void {
    const [, foot, first, second] =
      PEDAL_MARK.exec(script.event?.get(M.articulationType) ?? '') ?? [];
    if (!foot) return;
    const style = this.get(C.toeHeelStyle);
    if (style === undefined && !second && !stylesUnasked(this.cx)) return;
    const feet = STYLES.get(style ?? 'default');
    if (!feet) return script.warn(`unknown toeHeelStyle: ${style}`);
    const glyphs = feet[foot === 'l' ? 0 : 1];
    script.set(P.direction, foot === 'l' || style === 'below' ? DOWN : UP);
    script.set(P.scriptStencil, cons(sym('feta'), cons(glyphs[first], glyphs[first])));
    if (!second || script.data(P.stencil) !== script.typeDefaults[P.stencil.id]) return;
    script.set(
      P.stencil,
      callback('toe-heel::print', P.stencil, (self) =>
        substitution(self, [glyphs[first], glyphs[second]]),
      ),
    );
  }
}

export const TOE_HEEL_ENGRAVER: EngraverType = defineEngraver(
  'Toe_heel_engraver',
  'Gives the marks of organ pedals the shapes and sides of `toeHeelStyle`.',
  ToeHeelEngraver,
  { Voice: 375, Dynamics: 45 },
);
