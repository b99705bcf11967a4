export * from './ink.ts';
export * from './shapes.ts';
export * from './stencil.ts';
