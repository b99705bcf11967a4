import type { Notation } from '../../interpret/index.ts';
import { define } from '../../scheme/index.ts';
import { MERGE_RESTS_ENGRAVER, REST_ENGRAVER } from './engravers.ts';
import { REST } from './rest.ts';

export { makeRest } from './engravers.ts';
export * from './rest.ts';

export const RESTS: Notation = {
  name: 'rests',
  grobs: [REST],
  engravers: [REST_ENGRAVER, MERGE_RESTS_ENGRAVER],
  definitions: [define(MERGE_RESTS_ENGRAVER.name, () => MERGE_RESTS_ENGRAVER.name)],
};
