export * from './font.ts';
