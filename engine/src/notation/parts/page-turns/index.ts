import type { Notation } from '../../../interpret/index.ts';
import { PAGE_TURN_ENGRAVER } from './engraver.ts';

export const PAGE_TURNS: Notation = { name: 'page-turns', engravers: [PAGE_TURN_ENGRAVER] };
