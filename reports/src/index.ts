export { githubAnnotations } from './annotations.ts';
export { junitReport } from './junit.ts';
export * from './library-page.ts';
export { markdownReport } from './markdown.ts';
export * from './result.ts';
export * from './review-page.ts';
export * from './wording.ts';
