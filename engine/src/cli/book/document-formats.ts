import { basename } from 'node:path';
import { type PageFormat, latexPictures } from '../../output/index.ts';
import { type Fragment, verbatimText } from './fragment.ts';

/** A fragment once it is engraved. */
export interface Engraving {
  /** The start of its files' names. */
  readonly name: string;
  /** The number of its systems or pages. */
  readonly count: number;
  readonly texidoc: string | undefined;
}

export interface DocumentFormat {
  readonly inputs: RegExp;
  readonly extension: string;
  /**
   * What is looked for. The groups are `code`, `file` or `xml` with `options`, or `version`;
   * a match with none of these is text, such as a comment, that is passed over.
   */
  readonly patterns: readonly RegExp[];
  /** The formats of the picture of the whole fragment, and of the pictures of its systems. */
  readonly whole: readonly PageFormat[];
  readonly systems: readonly PageFormat[];
  textWidth(document: string): string;
  show(fragment: Fragment, engraving: Engraving, picture: PageFormat): string;
  finish?(document: string): string;
}

const SCREEN_WIDTH = '160\\mm';
/** The text widths of LaTeX's standard classes, by the size of their type. */
const LATEX_WIDTHS: Readonly<Record<string, number>> = { 10: 345, 11: 360, 12: 390 };
const LATEX_COLUMN_WIDTH = 229.5;
const OPTIONS = String.raw`\s*(?:\[(?<options>[^\]]*)\])?\s*`;
/** Balanced braces, to a depth that inline music never passes. */
const BRACED = Array.from({ length: 8 }).reduce<string>(
  (inner) => `(?:[^{}]|\\{${inner}\\})*`,
  '[^{}]*',
);

function pattern(source: string): RegExp {
  return new RegExp(source, 'dgmu');
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/gu, (character) => `&#${character.charCodeAt(0)};`);
}

function altText({ options }: Fragment): string {
  return options.get('alt') ?? 'music';
}

function fileName({ options, isFile, file }: Fragment): string | undefined {
  return isFile && options.has('printfilename') ? basename(file) : undefined;
}

function when(condition: unknown, text: string): string {
  return condition ? text : '';
}

const html: DocumentFormat = {
  inputs: /\.(html?|htmly|xml)$/u,
  extension: '.html',
  patterns: [
    '<!--[^]*?-->',
    '(?<version><lilypondversion\\s*/>)',
    '<musicxmlfile(?<options>[^>]*)>\\s*(?<xml>[^<]*?)\\s*</musicxmlfile>',
    '<lilypondfile(?<options>[^>]*)>\\s*(?<file>[^<]*?)\\s*</lilypondfile>',
    '<lilypond(?<options>(?:\\s[^>:]*)?):(?<code>[^]*?)/>',
    '<lilypond(?<options>(?:\\s[^>]*)?)>(?<code>[^]*?)</lilypond>',
  ].map(pattern),
  whole: ['svg'],
  systems: [],
  textWidth: () => SCREEN_WIDTH,
  show(fragment, { name }, picture) {
    const { options } = fragment;
    const image = `<img src="${name}.${picture}" alt="${escapeHtml(altText(fragment))}">`;
    const tag = options.has('quote') ? 'blockquote' : 'p';
    return (
      when(fileName(fragment), `<p><code>${escapeHtml(fileName(fragment) ?? '')}</code></p>`) +
      when(options.has('verbatim'), `<pre>${escapeHtml(verbatimText(fragment))}</pre>`) +
      (options.has('inline') ? image : `<${tag}>${image}</${tag}>`)
    );
  },
};

const markdown: DocumentFormat = {
  inputs: /\.(md|markdown|lymd)$/u,
  extension: '.md',
  patterns: [
    '^(?<fence>`{3,}|~{3,}) *lilypondfile(?<options>.*)\\n\\s*(?<file>.*?)\\s*\\k<fence> *$',
    '^(?<fence>`{3,}|~{3,}) *musicxmlfile(?<options>.*)\\n\\s*(?<xml>.*?)\\s*\\k<fence> *$',
    '^(?<fence>`{3,}|~{3,}) *lilypond\\b(?<options>.*)\\n(?<code>[^]*?)^\\k<fence>[ \\r]*$',
    '^(?<fence>`{3,}|~{3,})[^]*?^\\k<fence>[ \\r]*$',
    '<!--[^]*?-->',
  ].map(pattern),
  whole: ['svg'],
  systems: [],
  textWidth: () => SCREEN_WIDTH,
  show(fragment, { name }, picture) {
    const { options } = fragment;
    return (
      when(fileName(fragment), `\`${fileName(fragment)}\`\n\n`) +
      when(options.has('verbatim'), `\`\`\`\n${verbatimText(fragment)}\n\`\`\`\n\n`) +
      `${when(options.has('quote'), '> ')}![${altText(fragment)}](${name}.${picture})`
    );
  },
};

function latexWidth(document: string): string {
  const preamble = document.split('\\begin{document}')[0].replace(/(?<!\\)%.*/gu, '');
  const set = /textwidth\}?\s*[={]\s*([\d.]+)\s*(cm|mm|in|pt|bp)/u.exec(preamble);
  if (set) return `${set[1]}\\${set[2]}`;
  const options = /\\documentclass\s*\[([^\]]*)/u.exec(preamble)?.[1] ?? '';
  if (options.includes('twocolumn')) return `${LATEX_COLUMN_WIDTH}\\pt`;
  return `${LATEX_WIDTHS[/1[012](?=pt)/u.exec(options)?.[0] ?? '10']}\\pt`;
}

const latex: DocumentFormat = {
  inputs: /\.(lytex|latex|tex)$/u,
  extension: '.tex',
  patterns: [
    String.raw`(?<!\\)%.*|\\verb\*?(?<mark>[^\w\s]).*?\k<mark>|\\begin\{verbatim\}[^]*?\\end\{verbatim\}`,
    String.raw`(?<version>\\lilypondversion\b)`,
    String.raw`\\musicxmlfile${OPTIONS}\{(?<xml>[^}]*)\}`,
    String.raw`\\lilypondfile${OPTIONS}\{(?<file>[^}]*)\}`,
    String.raw`\\lilypond${OPTIONS}\{(?<code>${BRACED})\}`,
    String.raw`\\begin\{lilypond\}${OPTIONS}(?<code>[^]*?)\\end\{lilypond\}`,
    String.raw`\\begin${OPTIONS}\{lilypond\}(?<code>[^]*?)\\end\{lilypond\}`,
  ].map(pattern),
  whole: [],
  systems: ['pdf', 'eps'],
  textWidth: latexWidth,
  show(fragment, { name, count }) {
    const { options } = fragment;
    const hook = (macro: string): string => `\\ifx\\${macro}\\undefined\\else\\${macro}\\fi%\n`;
    const level = latexPictures(Array.from({ length: count }, (_, i) => `${name}-${i + 1}`));
    const shift = Number(options.get('inline'));
    const pictures = shift ? `\\raisebox{${shift}\\height}{%\n${level}}%\n` : level;
    const shown =
      when(fileName(fragment), `\\verb|${fileName(fragment)}|\\par\n`) +
      when(
        options.has('verbatim'),
        `\\begin{verbatim}\n${verbatimText(fragment)}\n\\end{verbatim}\n`,
      ) +
      `{\\parindent 0pt\\noindent\n${hook('preLilyPondExample')}${pictures}${hook('postLilyPondExample')}}`;
    return options.has('quote') ? `\\begin{quote}\n${shown}\n\\end{quote}` : shown;
  },
  finish: (document) =>
    /\\usepackage.*\bgraphic[sx]\b/u.test(document)
      ? document
      : document.replace(/^[^%\n]*?(?=\\begin\{document\})/mu, '$&\\usepackage{graphics}\n'),
};

const texinfo: DocumentFormat = {
  inputs: /\.(tely|itely|texi|texinfo)$/u,
  extension: '.texi',
  patterns: [
    '@@|@c(?:omment)?\\b.*|^@(?<block>ignore|verbatim)\\b[^]*?^@end \\k<block>',
    '(?<version>@lilypondversion\\b(?:\\{\\})?)',
    `@musicxmlfile${OPTIONS}\\{(?<xml>[^}]*)\\}`,
    `@lilypondfile${OPTIONS}\\{(?<file>[^}]*)\\}`,
    '^@lilypond *(?:\\[(?<options>[^\\]]*)\\])?[ \\r]*\\n(?<code>[^]*?)^@end lilypond',
    `@lilypond${OPTIONS}\\{(?<code>${BRACED})\\}`,
  ].map(pattern),
  whole: ['png', 'pdf', 'eps'],
  systems: [],
  textWidth: (document) => (/^@smallbook/mu.test(document) ? '5\\in' : SCREEN_WIDTH),
  show(fragment, { name, texidoc }) {
    const { options } = fragment;
    const image = `@image{${name},,,${altText(fragment).replace(/[,{}@]/gu, ' ')}}`;
    if (options.has('inline')) return image;
    const shown =
      when(fileName(fragment), `@file{${fileName(fragment)}}\n\n`) +
      when(options.has('verbatim'), `@verbatim\n${verbatimText(fragment)}\n@end verbatim\n\n`) +
      image;
    const description = when(texidoc && options.has('texidoc'), `${texidoc}\n\n`);
    return `\n${description}${options.has('quote') ? `@quotation\n${shown}\n@end quotation` : shown}\n`;
  },
};

export const DOCUMENT_FORMATS: ReadonlyMap<string, DocumentFormat> = new Map(
  Object.entries({ html, markdown, latex, texinfo }),
);

/** The matches of several patterns, from the left, none inside another. The earlier pattern wins. */
export function* scan(text: string, patterns: readonly RegExp[]): Generator<RegExpExecArray> {
  const find = (each: RegExp, from: number): RegExpExecArray | null =>
    Object.assign(new RegExp(each), { lastIndex: from }).exec(text);
  let next = patterns.map((each) => find(each, 0));
  for (;;) {
    const [first] = next.filter((match) => match !== null).sort((a, b) => a.index - b.index);
    if (!first) return;
    yield first;
    const end = first.index + first[0].length;
    next = next.map((match, i) => (match && match.index < end ? find(patterns[i], end) : match));
  }
}
