import { RIGHT, UP, Y } from '../../../base/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  action,
  callback,
  defineGrob,
  wholeBound,
} from '../../../interpret/index.ts';
import { verticalSkylinesFromStencil } from '../../../layout/index.ts';
import { alist, list, lookup } from '../../../scheme/index.ts';
import { hideHead } from '../tablature/index.ts';
import { bendAmount, bentHeads } from './bent-notes.ts';
import { drawBend } from './drawing.ts';
import { P } from './words.ts';

/** The note that a bend rises to is not fretted, and is hidden; any other is put in parentheses. */
function markTargets(bend: Grob): void {
  const needsFret = bendAmount(bend) <= 0 || bend.get(P.style) === 'hold';
  const isShown = needsFret || lookup(bend.get(P.details), 'target-visibility') === true;
  for (const head of bentHeads(bend, RIGHT)) {
    head.set(P.displayCautionary, true);
    if (!isShown) hideHead(head);
  }
  // Nor is an open string struck again.
  const others = isShown ? [] : (wholeBound(bend, RIGHT)?.list(O.noteHeads) ?? []);
  for (const head of others) if (head.get(P.ringsOpen)) hideHead(head);
}

export const BEND_SPANNER: GrobType = defineGrob({
  name: 'BendSpanner',
  description: 'The arrow that shows in tablature how far a string is bent.',
  kind: 'spanner',
  interfaces: [
    'bend-interface',
    'font-interface',
    'line-spanner-interface',
    'outside-staff-interface',
    'text-interface',
    'text-script-interface',
  ],
  defaults: () => ({
    avoidSlur: 'ignore',
    baselineSkip: 3,
    beforeLineBreaking: action('bend::target-cautionary', markTargets),
    details: alist({
      'bend-amount-strings': alist({ quarter: '¼', half: '½', 'three-quarter': '¾', full: false }),
      'bend-arrowhead-height': 1.25,
      'bend-arrowhead-width': 0.8,
      'curvature-factor': 0.35,
      'curve-x-padding-line-end': 0.5,
      'curve-y-padding-line-end': 1,
      'dashed-line-settings': list(0.4, 0.4, 0),
      'head-text-break-visibility': [false, true, true],
      'horizontal-left-padding': 0.1,
      'successive-level': 1,
      'target-visibility': false,
      'vertical-padding': 0.2,
      'y-distance-from-tabstaff-to-arrow-tip': 2.75,
    }),
    direction: UP,
    fontEncoding: 'latin1',
    fontShape: 'italic',
    fontSize: -2,
    padding: 0.15,
    sideAxis: Y,
    stencil: callback('bend-spanner::print', P.stencil, drawBend),
    thickness: 1,
    verticalSkylines: verticalSkylinesFromStencil,
    wordSpace: 0.6,
    YOffset: 0,
  }),
});
