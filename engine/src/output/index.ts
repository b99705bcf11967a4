export * from './files.ts';
export * from './png/pixels.ts';
export * from './signature/format.ts';
