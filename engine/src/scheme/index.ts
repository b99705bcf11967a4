export * from './lists.ts';
export * from './module.ts';
export * from './primitive.ts';
export * from './type.ts';
export * from './values.ts';
