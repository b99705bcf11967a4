export { githubAnnotations } from './annotations.ts';
export * from './history-entry.ts';
export { historyPage, historyRows } from './history-page.ts';
export { flakyCasesOf, stepsOf } from './history-trends.ts';
export { junitReport } from './junit.ts';
export { libraryPage } from './library-page.ts';
export * from './library-result.ts';
export { markdownReport } from './markdown.ts';
export { printable } from './printable.ts';
export * from './result.ts';
export * from './review-page.ts';
export { runStamp, STALE_RUN, STAMP } from './stamp.ts';
export * from './wording.ts';
export { benchPage } from './bench-page.ts';
export type * from './bench-result.ts';
export { BENCH_FORMAT } from './bench-result.ts';
export { benchMarkdown, benchTable } from './bench-tables.ts';
export { lineChart } from './chart.ts';
export {
  areEnough,
  closingLine,
  isSlower,
  PROCESS,
  inPipelineOrder,
  unjudged,
} from './bench-verdict.ts';
