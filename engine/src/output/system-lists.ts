import { utf8 } from './bytes.ts';
import type { OutputFile } from './files.ts';

function between(count: number): string {
  const hook = '\\betweenLilyPondSystem';
  return `\\ifx${hook}\\undefined\\linebreak\\else\\expandafter${hook}{${count}}\\fi%\n`;
}

/** LaTeX that shows pictures one under another, and lets the document say what comes between. */
export function latexPictures(names: readonly string[]): string {
  return names.map((name, i) => `${i > 0 ? between(i) : ''}\\includegraphics{${name}}%\n`).join('');
}

/** The lists by which lilypond-book takes in the pictures of a snippet's systems. */
export function systemLists(name: string, count: number): OutputFile[] {
  const names = Array.from({ length: count }, (_, i) => `${name}-${i + 1}`);
  const lists = {
    count: String(count),
    tex: `${latexPictures(names)}% eof\n`,
    texi: `${names.map((each) => `@image{${each}}\n`).join('')}@c eof\n`,
  };
  return Object.entries(lists).map(([extension, text]) => ({
    name: `${name}-systems.${extension}`,
    format: 'text',
    bytes: utf8(text),
  }));
}
