import { markup } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  type Callback,
  Engraver,
  type Grob,
  type GrobDefaults,
  type GrobType,
  type Notation,
  O,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { printText } from '../../../layout/index.ts';
import { hostOf } from '../../parts/footnotes/index.ts';
import { P, WORDS } from './words.ts';

const POINTS_OF_A_CURVE = 4;

/** These aids to shaping a curve take no room, so that they do not change what they show. */
function aidDefaults(): GrobDefaults {
  return {
    crossStaff: callback('control-point::inherit-cross-staff', P.crossStaff, (aid) =>
      hostOf(aid)?.get(P.crossStaff),
    ),
    horizontalSkylines: false,
    stencil: printText,
    verticalSkylines: false,
    XExtent: false,
    YExtent: false,
  };
}

function coordinate(axis: 'x' | 'y'): Callback<number> {
  return callback(`control-point::calc-${axis}-offset`, P.XOffset, (aid) => {
    return hostOf(aid)?.get(P.controlPoints)?.[aid.number(P.index)]?.[axis] ?? 0;
  });
}

const CONTROL_POINT = defineGrob({
  name: 'ControlPoint',
  description: 'Shows a control point of a slur or a tie.',
  kind: 'sticky',
  interfaces: ['control-point-interface', 'sticky-grob-interface', 'text-interface'],
  defaults: () => ({
    ...aidDefaults(),
    color: 'IndianRed',
    layer: 3,
    text: markup.drawCircle.of(0.3, 0.01, true),
    XOffset: coordinate('x'),
    YOffset: coordinate('y'),
  }),
});

const CONTROL_POLYGON = defineGrob({
  name: 'ControlPolygon',
  description: 'Joins the control points of a slur or a tie.',
  kind: 'sticky',
  interfaces: ['control-polygon-interface', 'sticky-grob-interface', 'text-interface'],
  defaults: () => ({
    ...aidDefaults(),
    color: 'BurlyWood',
    extroversion: 0.5,
    filled: false,
    layer: 2,
    text: callback('control-polygon::calc-text', P.text, (aid) => {
      const points = hostOf(aid)?.get(P.controlPoints);
      return points && markup.polygon.of(points);
    }),
    thickness: 1.2,
  }),
});

class ControlPointsEngraver extends Engraver {
  override acknowledgers(): Acknowledgers {
    return {
      'bezier-curve-interface': (curve, maker) => {
        if (!curve.get(P.showControlPoints)) return;
        this.attach(maker, CONTROL_POLYGON, curve);
        for (let i = 0; i < POINTS_OF_A_CURVE; i++)
          this.attach(maker, CONTROL_POINT, curve).set(P.index, i);
      },
    };
  }

  /** The maker of the curve makes it, so that the overrides of its voice apply. */
  private attach(maker: Engraver, type: GrobType, curve: Grob): Grob {
    const aid = maker.makeSticky(type, curve);
    aid.set(O.stickyHost, curve);
    return aid;
  }
}

export const CONTROL_POINTS: Notation = {
  name: 'control-points',
  words: WORDS,
  grobs: [CONTROL_POINT, CONTROL_POLYGON],
  engravers: [
    defineEngraver(
      'Show_control_points_engraver',
      'Shows the control points of curves that have `show-control-points` set.',
      ControlPointsEngraver,
      { Score: 260 },
    ),
  ],
};
