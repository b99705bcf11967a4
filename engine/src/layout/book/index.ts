export { OPTIMAL_BREAKING, PAGE_BREAKERS } from '../pages/breakers.ts';
export { TextNote, noteNumber } from './notes.ts';
export { formatNumber } from './page-numbers.ts';
export type { Page } from './page.ts';
export * from './typeset.ts';
