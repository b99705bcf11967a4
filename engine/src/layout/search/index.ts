export { accountText } from './account.ts';
export { annotate, annotationOf, withAnnotation } from './annotation.ts';
export { type Rule, ruleTable } from './rules.ts';
export { Search, onlyNearest } from './search.ts';
