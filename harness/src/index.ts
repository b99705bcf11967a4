// The library `burin/farm`.
export {
  accountOf,
  type CaseResult,
  type RunResult,
  type Status,
} from '../../reports/src/index.ts';
export type * from './adapters/adapter.ts';
export { type Approval, approve, type ApproveOptions } from './approve.ts';
export { compare, type CompareOptions } from './compare.ts';
export { type Config, loadConfig } from './config.ts';
export { type Case, findCases } from './corpus/cases.ts';
export { FarmError } from './errors.ts';
export { type Find, hunt, type HuntOptions, type HuntResult } from './hunt/hunt.ts';
export { buildLibrary, type BuildOptions, type Built } from './library.ts';
export { merge } from './merge.ts';
export { reduce, type ReduceOptions, type Reduction } from './reduce/reduce.ts';
export { type ReviewServer, serveReview } from './review.ts';
export { bisect, type BisectOptions, type Culprit } from './revisions/bisect.ts';
export { type Progress, run, type RunOptions } from './run.ts';
