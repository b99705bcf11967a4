import type { Compilation } from '../../../base/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import {
  OPTIMAL_BREAKING,
  PAGE_BREAKERS,
  makePaper,
  unitVariables,
} from '../../../layout/index.ts';
import type { OutputDefinition } from '../../../music/index.ts';
import { define } from '../../../scheme/index.ts';
import { FOOTNOTE_LENGTHS, footnoteVariables } from '../footnotes/index.ts';
import { PAGE_CONDITIONS } from './conditions.ts';
import { CONTENTS_DEFINITIONS, contentsVariables } from './contents.ts';
import { titleVariables } from './title-markups.ts';

function defaultPaper(cx: Compilation): OutputDefinition {
  return makePaper(cx, {
    'page-breaking': OPTIMAL_BREAKING,
    ...titleVariables(),
    ...contentsVariables(),
    ...footnoteVariables(),
    ...unitVariables(FOOTNOTE_LENGTHS),
  });
}

export const TITLES: Notation = {
  name: 'titles',
  definitions: [
    define('$defaultpaper', defaultPaper),
    ...PAGE_BREAKERS,
    ...PAGE_CONDITIONS,
    ...CONTENTS_DEFINITIONS,
  ],
};
