import type { OptionValue } from '../base/index.ts';
import { OPTIONS } from '../options.ts';
import { OUTPUT_FORMATS, type OutputFormat, PAGE_FORMATS } from '../output/index.ts';
import { type FlagTable, UsageError, readFlags } from './flags.ts';
import { type LogLevel, parseLogLevel } from './log.ts';

export const FLAGS: FlagTable = {
  formats: {
    short: 'f',
    value: 'FORMATS',
    help: 'write pdf, svg, png, ps, eps or musicxml, with commas',
  },
  pdf: { help: 'write PDF (the default)' },
  svg: { help: 'write SVG' },
  png: { help: 'write PNG' },
  ps: { help: 'write PostScript' },
  eps: { short: 'E', help: 'write Encapsulated PostScript' },
  'define-default': { short: 'd', value: 'NAME[=VALUE]', help: 'set an option; see -dhelp' },
  evaluate: { short: 'e', value: 'EXPR', help: 'evaluate Scheme before each file' },
  header: { short: 'H', value: 'FIELD', help: 'write a \\header field to NAME.FIELD' },
  include: { short: 'I', value: 'DIR', help: 'look for included files in DIR' },
  init: { short: 'i', value: 'FILE', help: 'read FILE before each file' },
  output: { short: 'o', value: 'NAME', help: 'write to NAME.pdf, or into the folder NAME' },
  dependencies: { short: 'M', help: 'write the dependencies for make to NAME.dep' },
  watch: { help: 'engrave again whenever a file or an include is saved' },
  serve: { help: 'watch, and show the pages in a browser on this machine' },
  'open-link': { value: 'URI', help: 'open a textedit:// link in your editor' },
  loglevel: { short: 'l', value: 'LEVEL', help: 'NONE, ERROR, WARN, BASIC, PROGRESS, INFO, DEBUG' },
  silent: { short: 's', help: 'print only errors' },
  verbose: { short: 'V', help: 'also print the files read and the times taken' },
  pspdfopt: { short: 'O', value: 'KEY', help: 'no effect: fonts are always subset' },
  relocate: { help: 'no effect, as in LilyPond' },
  jail: { short: 'j', value: 'SPEC', help: 'refused: use -dsafe' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'v', help: 'show the version' },
  warranty: { short: 'w', help: 'show the licence' },
};

/** A command line, understood. It is plain data, so that it can be sent to a worker. */
export interface Invocation {
  readonly files: readonly string[];
  readonly formats: readonly OutputFormat[];
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly expressions: readonly string[];
  readonly headerFields: readonly string[];
  readonly includePaths: readonly string[];
  readonly output: string | undefined;
  readonly link: string | undefined;
  readonly logLevel: LogLevel;
  /** The flags that take no value. */
  readonly switches: readonly string[];
  readonly warnings: readonly string[];
}

/** The text that is read before each file, for `--evaluate`. */
export function settingsOf({ expressions }: Invocation): string {
  return expressions.map((expression) => `#(begin ${expression}\n)\n`).join('');
}

/** A value as Scheme would read it; a bare word is a string. */
function parseValue(text: string): OptionValue {
  if (/^#(t|true|f|false)$/u.test(text)) return text[1] === 't';
  if (/^[+-]?(\d+\.?\d*|\.\d+)$/u.test(text)) return Number(text);
  if (/^".*"$/su.test(text)) return text.slice(1, -1).replace(/\\(["\\])/gu, '$1');
  const list = /^'?\((.*)\)$/u.exec(text);
  return list ? list[1].split(/\s+/u).filter(Boolean) : text.replace(/^'/u, '');
}

export function parseDefinition(text: string): [string, OptionValue] {
  const at = text.indexOf('=');
  if (at >= 0) return [text.slice(0, at), parseValue(text.slice(at + 1))];
  return text.startsWith('no-') ? [text.slice(3), false] : [text, true];
}

function checkOption(name: string, value: OptionValue): void {
  const { fallback } = OPTIONS[name];
  const isCount =
    typeof fallback === 'number' ||
    (name === 'job-count' && value !== false) ||
    (name === 'thread-count' && typeof value !== 'boolean');
  if (isCount && !(typeof value === 'number' && (value > 0 || value === fallback))) {
    const example = (typeof fallback === 'number' && fallback) || 2;
    throw new UsageError(`-d${name} needs a positive number, as in -d${name}=${example}`);
  }
}

function parseFormat(name: string): OutputFormat {
  const format = OUTPUT_FORMATS.find((each) => each === name);
  if (!format) throw new UsageError(`unknown format \`${name}'; use ${OUTPUT_FORMATS.join(', ')}`);
  return format;
}

export function parseArguments(
  args: readonly string[],
  environment: NodeJS.ProcessEnv,
): Invocation {
  const { flags, operands } = readFlags(args, FLAGS);
  const all = (wanted: string): string[] =>
    flags.flatMap(({ name, value }) => (name === wanted && value !== undefined ? [value] : []));
  if (all('jail').length > 0) {
    throw new UsageError('--jail is not supported: -dsafe confines a score, and needs no root');
  }
  const definitions = all('define-default').map(parseDefinition);
  const known = definitions.filter(([name]) => Object.hasOwn(OPTIONS, name));
  for (const [name, value] of known) checkOption(name, value);
  const isOn = (name: string): boolean => Boolean(Object.fromEntries(definitions)[name]);
  if (isOn('safe') && isOn('write-files')) {
    throw new UsageError('-dwrite-files cannot be used with -dsafe');
  }
  const settings = definitions.filter(([name, value]) => name === 'include-settings' && value);
  const preludes = [...all('init'), ...settings.map(([, value]) => String(value))];
  const switches = flags.filter(({ value }) => value === undefined).map(({ name }) => name);
  const formats = [
    ...all('formats').flatMap((list) => list.split(',').map(parseFormat)),
    ...PAGE_FORMATS.filter((format) => switches.includes(format)),
  ];
  const hasParts = known.some(([name, value]) => name.endsWith('-page-formats') && value);
  const levels = flags.flatMap(({ name, value }) =>
    name === 'loglevel'
      ? [value]
      : name === 'silent'
        ? ['ERROR']
        : name === 'verbose'
          ? ['DEBUG']
          : [],
  );
  return {
    files: operands.filter(Boolean),
    formats: formats.length > 0 ? [...new Set(formats)] : hasParts ? [] : ['pdf'],
    options: {
      ...Object.fromEntries(definitions),
      'include-settings': preludes.length > 0 && preludes,
    },
    expressions: all('evaluate'),
    headerFields: all('header'),
    includePaths: all('include'),
    output: all('output').at(-1),
    link: all('open-link').at(-1),
    logLevel: parseLogLevel(levels.at(-1) ?? (environment.LILYPOND_LOGLEVEL || 'INFO')),
    switches,
    warnings: definitions
      .filter((definition) => !known.includes(definition))
      .map(([name]) => `no such internal option: ${name}`),
  };
}
