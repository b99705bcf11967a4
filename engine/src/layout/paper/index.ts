export * from './defaults.ts';
export * from './definitions.ts';
export * from './scaling.ts';
