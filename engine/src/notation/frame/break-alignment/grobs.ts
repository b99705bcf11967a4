import { Interval, RIGHT, X } from '../../../base/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  P,
  action,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import { BEGIN_OF_LINE_VISIBLE, groupWidth } from '../../../layout/index.ts';
import { type Scm, symbols } from '../../../scheme/index.ts';
import { extentAlignedAnchor, jointAnchor, jointAnchorAlignment } from './anchors.ts';
import { positionGroups } from './positioning.ts';
import { spaceTable } from './space-table.ts';

const ORDER_AT_BAR =
  'cue-end-clef ambitus breathing-sign optional-material-end-bracket signum-repetitionis clef ' +
  'cue-clef staff-bar key-cancellation key-signature time-signature ' +
  'optional-material-start-bracket custos';
const ORDER_AT_LINE_START =
  'ambitus breathing-sign optional-material-end-bracket signum-repetitionis clef key-cancellation ' +
  'key-signature time-signature staff-bar cue-clef optional-material-start-bracket custos';

function orders(opening: string): Scm[] {
  return [ORDER_AT_BAR, ORDER_AT_BAR, ORDER_AT_LINE_START].map((order) =>
    symbols(...`${opening} ${order}`.split(' ')),
  );
}

export const BreakAlignment: GrobType = defineGrob({
  name: 'BreakAlignment',
  description: 'The clefs, signatures and bar lines of one moment, in their order.',
  kind: 'item',
  interfaces: ['axis-group-interface', 'break-alignment-interface'],
  defaults: () => ({
    axes: [X],
    breakAlignOrders: orders('left-edge staff-ellipsis'),
    nonMusical: true,
    positioningDone: action('ly:break-alignment-interface::calc-positioning-done', positionGroups),
    stackingDir: RIGHT,
    XExtent: groupWidth,
  }),
  dialects: {
    // The ellipsis stands before the left edge, and so before the bar number.
    '2.26': () => ({ breakAlignOrders: orders('staff-ellipsis left-edge') }),
  },
});

/** A group is visible wherever one of its signs is. */
function jointVisibility(group: Grob): Scm[] {
  const signs = group.list(O.elements);
  return [0, 1, 2].map((place) =>
    signs.some((sign) => sign.get(P.breakVisibility)?.[place] !== false),
  );
}

export const BreakAlignGroup: GrobType = defineGrob({
  name: 'BreakAlignGroup',
  description: 'The signs of one kind at one moment, in line across the staves.',
  kind: 'item',
  interfaces: ['axis-group-interface', 'break-aligned-interface'],
  defaults: () => ({
    axes: [X],
    breakAlignAnchor: callback(
      'ly:break-aligned-interface::calc-average-anchor',
      P.breakAlignAnchor,
      jointAnchor,
    ),
    breakAlignAnchorAlignment: callback(
      'ly:break-aligned-interface::calc-joint-anchor-alignment',
      P.breakAlignAnchorAlignment,
      jointAnchorAlignment,
    ),
    breakVisibility: callback(
      'ly:break-aligned-interface::calc-break-visibility',
      P.breakVisibility,
      jointVisibility,
    ),
    XExtent: groupWidth,
  }),
});

export const LeftEdge: GrobType = defineGrob({
  name: 'LeftEdge',
  description: 'The left end of the staves, from which the first signs are spaced.',
  kind: 'item',
  interfaces: ['break-aligned-interface'],
  defaults: () => ({
    breakAlignAnchor: extentAlignedAnchor,
    breakAlignSymbol: 'left-edge',
    breakVisibility: BEGIN_OF_LINE_VISIBLE,
    nonMusical: true,
    spaceAlist: spaceTable({
      'extra-space': {
        ambitus: 1.15,
        'cue-end-clef': 0.8,
        clef: 0.8,
        'cue-clef': 0.8,
        'signum-repetitionis': 0,
        'staff-bar': 0,
        'staff-ellipsis': 0,
        'key-cancellation': 0,
        'key-signature': 0.8,
        'time-signature': 1,
        custos: 0,
        'right-edge': 0,
      },
      'minimum-space': { 'breathing-sign': 0 },
      'fixed-space': { 'first-note': 2 },
    }),
    XExtent: Interval.ZERO,
    YExtent: Interval.ZERO,
  }),
});
