import { Interval, SIDES, X, Y, point } from '../../../base/index.ts';
import { Stencil, lineStencil, stencilType } from '../../../drawing/index.ts';
import {
  type Callback,
  GROB_KEYS,
  Grob,
  type GrobType,
  LAST_COLUMN,
  O,
  P,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import { grobGlyph, lineThickness } from '../../../layout/index.ts';
import { type Scm, as, list, toArray } from '../../../scheme/index.ts';

export const parenthesisGlyphs: Callback<Scm> = pureCallback(
  'parentheses-interface::calc-parenthesis-stencils',
  P.stencils,
  (grob) =>
    list(grobGlyph(grob, 'accidentals.leftparen'), grobGlyph(grob, 'accidentals.rightparen')),
);

/** In staff spaces. */
const ANGLE_WIDTH = 0.75;

export const angledBrackets: Callback<Scm> = pureCallback(
  'parentheses-interface::calc-angled-bracket-stencils',
  P.stencils,
  (grob) => {
    // They are as tall as what they enclose, whatever their `font-size`.
    const hosts = hostsOf(grob);
    const common = grob.common(Y, hosts);
    const half = jointExtent(hosts, (host) => host.pureHeight(common, 0, LAST_COLUMN)).length / 2;
    const angle = (side: number): Stencil => {
      const tip = point(side * ANGLE_WIDTH, 0);
      const arms = SIDES.map((y) => lineStencil(point(0, y * half), tip, lineThickness(grob)));
      return Stencil.combine(arms);
    };
    return list(...SIDES.map(angle));
  },
);

/** What belongs to a grob and goes inside its parentheses, such as a head's accidental. */
function friendsOf(host: Grob): Grob[] {
  return (host.get(P.parenthesisFriends) ?? [])
    .map((name) => host.get(GROB_KEYS.named(name)))
    .filter((friend) => friend instanceof Grob);
}

function hostsOf(parentheses: Grob): Grob[] {
  return parentheses.list(O.elements).filter((host) => host.isLive);
}

function jointExtent(grobs: readonly Grob[], extentOf: (grob: Grob) => Interval): Interval {
  return grobs.reduce((all, grob) => all.union(extentOf(grob)), Interval.EMPTY);
}

/** The pair, side by side at the height of the origin. */
function pairOf(parentheses: Grob, inner: Interval): Stencil {
  const signs = toArray(parentheses.get(P.stencils));
  return Stencil.combine(
    SIDES.map((side, i) => (as(stencilType, signs[i]) ?? Stencil.EMPTY).moved(inner.at(side), 0)),
  );
}

function innerWidth(parentheses: Grob): Interval {
  const hosts = hostsOf(parentheses);
  const enclosed = [...hosts, ...hosts.flatMap(friendsOf)].filter((grob) => grob.isLive);
  const common = parentheses.common(X, enclosed);
  const extent = jointExtent(enclosed, (grob) => grob.extent(common, X));
  if (extent.isEmpty) return extent;
  return extent.widened(parentheses.number(P.padding)).shifted(-parentheses.relative(common, X));
}

/** Found without the stencil, which would ask for vertical places too early. */
function width(parentheses: Grob): Interval {
  const inner = innerWidth(parentheses);
  return inner.isEmpty ? inner : pairOf(parentheses, inner).x;
}

export const printParentheses: Callback<Stencil> = callback(
  'parentheses-interface::print',
  P.stencil,
  (parentheses) => {
    const hosts = hostsOf(parentheses);
    const inner = innerWidth(parentheses);
    if (inner.isEmpty) return undefined;
    const commonY = parentheses.common(Y, hosts);
    const height = jointExtent(hosts, (host) => host.extent(commonY, Y));
    const y = height.isEmpty ? 0 : height.center - parentheses.relative(commonY, Y);
    return pairOf(parentheses, inner).moved(0, y);
  },
);

/** Found without the stencil, which would ask for horizontal places too early. */
function estimateHeight(parentheses: Grob, start: number, end: number): Interval {
  const hosts = hostsOf(parentheses);
  const common = parentheses.common(Y, hosts);
  const height = jointExtent(hosts, (host) => host.pureHeight(common, start, end));
  if (height.isEmpty) return height;
  return pairOf(parentheses, Interval.ZERO).y.shifted(
    height.center - parentheses.pureY(common, start, end),
  );
}

export const PARENTHESES: GrobType = defineGrob({
  name: 'Parentheses',
  description: 'Parentheses round another grob.',
  kind: 'sticky',
  interfaces: ['font-interface', 'parentheses-interface', 'sticky-grob-interface'],
  defaults: () => ({
    breakVisibility: pureCallback(
      'parentheses-interface::calc-break-visibility',
      P.breakVisibility,
      (grob) => grob.get(O.stickyHost)?.get(P.breakVisibility),
    ),
    fontSize: -6,
    padding: 0.2,
    stencil: printParentheses,
    stencils: parenthesisGlyphs,
    XExtent: Interval.ZERO,
    YExtent: callback(
      'parentheses-interface::y-extent',
      P.YExtent,
      (grob) => grob.get(P.stencil)?.y ?? Interval.EMPTY,
      estimateHeight,
    ),
  }),
  dialects: {
    '2.26': () => ({ XExtent: callback('parentheses-interface::width', P.XExtent, width) }),
  },
});
