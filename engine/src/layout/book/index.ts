export { OPTIMAL_BREAKING, PAGE_BREAKERS } from '../pages/breakers.ts';
export { TextNote, noteNumber } from './notes.ts';
export { formatNumber } from './page-numbers.ts';
export type { Page } from './page.ts';
export { itemsOf } from './items.ts';
export { PageSetter } from './page-setter.ts';
export { breakPages } from './plan.ts';
export { interpretScore } from './scores.ts';
export { BookSetter, type Performance, type TypesetBook } from './typeset.ts';
