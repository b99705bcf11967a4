export { makePaper, unitVariables } from './defaults.ts';
export { PAPER_DEFINITIONS } from './definitions.ts';
