import type { Notation } from '../../../interpret/index.ts';
import { alignToMinimumDistances, axisGroupSkylines } from '../../../layout/index.ts';
import { ContextMod } from '../../../music/index.ts';
import { define } from '../../../scheme/index.ts';
import { AXIS_GROUP_ENGRAVER } from './axis-group-engraver.ts';
import { hiddenWhenEmpty, spacingContexts } from './contexts.ts';
import { StaffGrouper, VerticalAlignment, VerticalAxisGroup } from './grobs.ts';
import { KEEP_ALIVE_TOGETHER_ENGRAVER } from './keep-alive-engraver.ts';
import { VERTICAL_ALIGN_ENGRAVER } from './vertical-align-engraver.ts';
import { WORDS } from './words.ts';

export const STAFF_SPACING: Notation = {
  name: 'staff-spacing',
  words: WORDS,
  grobs: [VerticalAxisGroup, VerticalAlignment, StaffGrouper],
  engravers: [AXIS_GROUP_ENGRAVER, VERTICAL_ALIGN_ENGRAVER, KEEP_ALIVE_TOGETHER_ENGRAVER],
  definitions: [
    define('RemoveEmptyStaves', () => new ContextMod(hiddenWhenEmpty(false))),
    define('RemoveAllEmptyStaves', () => new ContextMod(hiddenWhenEmpty(true))),
    alignToMinimumDistances,
    axisGroupSkylines,
  ],
  contexts: spacingContexts,
};
