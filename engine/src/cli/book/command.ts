import { readFileSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import {
  DEFAULT_DIALECT,
  type Dialect,
  LILYPOND_VERSIONS,
  Location,
  SourceFile,
  VERSION,
  isDialect,
} from '../../base/index.ts';
import { isFile, realPath } from '../../node/file-host.ts';
import { parseDefinition } from '../arguments.ts';
import { type FlagTable, UsageError, describeFlags, readFlags } from '../flags.ts';
import { Log, STANDARD_ERROR, STANDARD_OUTPUT, parseLogLevel, say } from '../log.ts';
import { writeAtomically } from '../output-files.ts';
import { DOCUMENT_FORMATS, type DocumentFormat, scan } from './document-formats.ts';
import { type Fragment, parseOptions, unknownOptions } from './fragment.ts';
import { Gallery, type GallerySettings } from './gallery.ts';
import { importMusicXml } from './music-xml.ts';

const FLAGS: FlagTable = {
  format: { short: 'f', value: 'FORMAT', help: 'html, markdown, latex or texinfo' },
  output: { short: 'o', value: 'DIR', help: 'write the document and its pictures to DIR' },
  include: { short: 'I', value: 'DIR', help: 'look for LilyPond files in DIR' },
  'define-default': { short: 'd', value: 'NAME[=VALUE]', help: 'set an option of the engraver' },
  'inline-vshift': {
    value: 'FACTOR',
    help: 'in LaTeX, raise inline music by this share of its height',
  },
  png: { help: 'use PNG, not SVG, in HTML and Markdown' },
  pdf: { help: 'no effect: LaTeX and Texinfo always get PDF and EPS' },
  loglevel: { short: 'l', value: 'LEVEL', help: 'NONE, ERROR, WARN or PROGRESS' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'v', help: 'show the version' },
};

const USAGE = `Usage: burin-book [OPTION]... FILE

Engrave the music in an HTML, Markdown, LaTeX or Texinfo document.

${describeFlags(FLAGS)}`;

const INLINE_SHIFTS: Record<Dialect, string> = { '2.24': '', '2.26': '-0.3' };

function dialectIn(options: GallerySettings['options']): Dialect {
  return [String(options.dialect)].find(isDialect) ?? DEFAULT_DIALECT;
}

/** Replaces the music in one document by its pictures. */
class Weaver {
  hasFailed: boolean = false;
  readonly gallery: Gallery;

  constructor(
    private readonly source: SourceFile,
    private readonly format: DocumentFormat,
    private readonly settings: GallerySettings,
    private readonly log: Log,
    /** For inline music that gives no shift of its own. */
    private readonly inlineShift: string,
  ) {
    this.gallery = new Gallery(settings, log);
  }

  weave(): string {
    const { text } = this.source;
    let woven = '';
    let end = 0;
    for (const match of scan(text, this.format.patterns)) {
      woven += text.slice(end, match.index) + (this.replacement(match) ?? match[0]);
      end = match.index + match[0].length;
    }
    woven += text.slice(end);
    return this.format.finish?.(woven) ?? woven;
  }

  private replacement(match: RegExpExecArray): string | undefined {
    const { version } = match.groups ?? {};
    if (version) return LILYPOND_VERSIONS[dialectIn(this.settings.options)];
    const fragment = this.fragmentOf(match);
    if (!fragment) return undefined;
    for (const name of unknownOptions(fragment)) {
      this.log.add('WARN', `${this.place(match)}: warning: ignoring unknown option \`${name}'`);
    }
    const engraving = this.gallery.pictureOf(fragment);
    this.hasFailed ||= !engraving;
    return engraving && this.format.show(fragment, engraving, this.settings.whole[0]);
  }

  private fragmentOf(match: RegExpExecArray): Fragment | undefined {
    const { code, xml, file = xml, options: list } = match.groups ?? {};
    const { name, text } = this.source;
    const options = parseOptions(list ?? '');
    if (options.get('inline') === '') options.set('inline', this.inlineShift);
    if (code !== undefined) {
      const before = text.slice(0, match.indices?.groups?.code[0]);
      return { options, code, file: name, before, isFile: false };
    }
    if (file === undefined) return undefined;
    const folders = [dirname(name), ...this.settings.includePaths];
    const path = [...folders.map((folder) => join(folder, file)), file].find(isFile);
    if (path === undefined) return this.fail(match, `cannot find file: \`${file}'`);
    const read =
      xml === undefined ? readFileSync(path, 'utf8') : this.imported(match, path, options);
    return read === undefined
      ? undefined
      : { options, code: read, file: path, before: '', isFile: true };
  }

  private imported(
    match: RegExpExecArray,
    path: string,
    options: Map<string, string>,
  ): string | undefined {
    try {
      const { text, diagnostics } = importMusicXml(path, options);
      for (const diagnostic of diagnostics) this.log.report(diagnostic);
      return text ?? this.fail(match, `cannot read \`${path}' as MusicXML`);
    } catch (error) {
      if (error instanceof UsageError) return this.fail(match, error.message);
      throw error;
    }
  }

  private place({ index }: RegExpExecArray): string {
    return new Location(this.source, index).toString();
  }

  private fail(match: RegExpExecArray, message: string): undefined {
    this.log.add('ERROR', `${this.place(match)}: error: ${message}`);
    this.hasFailed = true;
  }
}

function formatOf(file: string, name: string | undefined): DocumentFormat {
  const fits = ([key, { inputs }]: [string, DocumentFormat]): boolean =>
    name ? key.startsWith(name.replace(/-html$/u, '')) : inputs.test(file);
  const format = [...DOCUMENT_FORMATS].find(fits)?.[1];
  if (format) return format;
  const choices = [...DOCUMENT_FORMATS.keys()].join(', ');
  throw new UsageError(`cannot tell the format of \`${name ?? file}'; give --format: ${choices}`);
}

/** The `burin-book` command. It gives its exit status. */
export function bookCommand(args: readonly string[]): number {
  const { flags, operands } = readFlags(args, FLAGS);
  const all = (wanted: string): string[] =>
    flags.filter(({ name }) => name === wanted).map(({ value }) => value ?? '');
  if (all('help').length + all('version').length > 0) {
    say(STANDARD_OUTPUT, all('help').length > 0 ? USAGE : `burin-book (Burin) ${VERSION}\n`);
    return 0;
  }
  if (operands.length !== 1) throw new UsageError('name one document');
  const [file] = operands;
  if (!isFile(file)) throw new UsageError(`cannot find file: \`${file}'`);
  const format = formatOf(file, all('format').at(-1));
  const folder = all('output').at(-1) ?? '.';
  const target = join(folder, parse(file).name + format.extension);
  if (realPath(resolve(target)) === realPath(file)) {
    throw new UsageError('the output would overwrite the input file; use --output');
  }
  const options = Object.fromEntries(all('define-default').map(parseDefinition));
  if (options.safe) throw new UsageError('burin-book has no safe mode');
  const source = new SourceFile(file, readFileSync(file, 'utf8'));
  const log = new Log(
    parseLogLevel(all('loglevel').at(-1) ?? (process.env.LILYPOND_BOOK_LOGLEVEL || 'INFO')),
  );
  const whole = format.whole.map((each) =>
    each === 'svg' && all('png').length > 0 ? 'png' : each,
  );
  const textWidth = format.textWidth(source.text);
  const settings = {
    folder,
    options,
    whole,
    systems: format.systems,
    textWidth,
    includePaths: all('include'),
  };
  const shift = all('inline-vshift').at(-1) ?? INLINE_SHIFTS[dialectIn(options)];
  if (Number.isNaN(Number(shift))) throw new UsageError('--inline-vshift needs a number');
  const weaver = new Weaver(source, format, settings, log, shift);
  const woven = weaver.weave();
  if (!weaver.hasFailed) {
    writeAtomically(target, woven);
    const { engraved, reused } = weaver.gallery;
    log.add('BASIC', `Wrote \`${target}': ${engraved} engraved, ${reused} unchanged.`);
  }
  say(STANDARD_ERROR, log.text);
  return weaver.hasFailed ? 1 : 0;
}
