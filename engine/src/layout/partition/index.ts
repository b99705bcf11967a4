export type { Course, Piece } from './course.ts';
export { type Leeway, Partition } from './partition.ts';
