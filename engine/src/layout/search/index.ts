export { accountText } from './account.ts';
export {
  SIGNED_ACCOUNTS,
  annotate,
  annotationOf,
  needsAccount,
  withAnnotation,
} from './annotation.ts';
export { type Rule, ruleTable } from './rules.ts';
export { Search, onlyNearest } from './search.ts';
