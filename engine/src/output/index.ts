export * from './book-output.ts';
export { utf8 } from './bytes.ts';
export * from './files.ts';
export { pagePicture } from './picture.ts';
export * from './png/pixels.ts';
export { rasterize } from './png/rasterizer.ts';
export * from './signature/format.ts';
export * from './signature/signature.ts';
