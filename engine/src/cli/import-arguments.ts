// The flags of musicxml2ly, abc2ly and midi2ly, in one table.
import type { Detail, ImportOptions } from '../importers/index.ts';
import { vocabularyOf } from '../node/importing.ts';
import { type FlagTable, UsageError, readFlags } from './flags.ts';
import { type LogLevel, parseLogLevel } from './log.ts';

export const IMPORT_FLAGS: FlagTable = {
  output: {
    short: 'o',
    value: 'FILE',
    help: 'write to FILE, into a folder, or with - to standard output',
  },
  absolute: { short: 'a', help: 'write absolute pitches' },
  relative: { short: 'r', help: 'write relative pitches (the default)' },
  'explicit-durations': { short: 'e', help: 'write the duration of every note' },
  language: { short: 'l', value: 'NAME', help: 'write note names in this language' },
  midi: { short: 'm', help: 'add a \\midi block' },
  transpose: { value: 'PITCH', help: 'transpose by the interval from c to PITCH' },
  'no-beaming': { help: 'leave the beams to the engraver (also --nb)' },
  'no-stem-directions': { help: 'leave it the stems (--nsd)' },
  'no-articulation-directions': { help: 'leave it the sides of marks (--nd)' },
  'no-rest-positions': { help: 'leave it the heights of rests (--nrp)' },
  'no-system-breaks': { help: 'leave it the line breaks (--nsb)' },
  'no-page-breaks': { help: 'leave it the page breaks (--npb)' },
  'no-page-margins': { help: 'leave it the paper and the staff size (--npm)' },
  'no-page-layout': { help: 'the last three together (--npl)' },
  'tab-clef': { value: 'NAME', help: 'tab or moderntab (--tc)' },
  'string-numbers': { value: 'BOOL', help: 'false leaves them off a staff of notes (--sn)' },
  tune: { value: 'NUMBER', help: 'ABC: take only the tune with this X: number' },
  beams: { short: 'b', help: "ABC: keep the source's beams (the default)" },
  'start-quant': {
    short: 's',
    value: 'DUR',
    help: 'MIDI: start notes on multiples of DUR, such as 16',
  },
  'duration-quant': { short: 'd', value: 'DUR', help: 'MIDI: end notes on multiples of DUR' },
  'allow-tuplet': { short: 't', value: 'DUR*N/D', help: 'MIDI: allow such tuplets, as in 16*4/5' },
  key: {
    short: 'k',
    value: 'SHARPS[:1]',
    help: 'MIDI: the key; flats are negative, and :1 is minor',
  },
  'text-lyrics': { short: 'x', help: 'MIDI: take all texts for lyrics' },
  strict: { help: 'fail if anything cannot be carried over' },
  compressed: { short: 'z', help: 'no effect: an archive is known by its content' },
  loglevel: { value: 'LEVEL', help: 'NONE, ERROR, WARNING or PROGRESS (the default)' },
  verbose: { short: 'v', help: 'no effect: all is said by default' },
  help: { short: 'h', help: 'show this help' },
  version: { short: 'V', help: 'show the version' },
};

const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    nb: 'no-beaming',
    nsd: 'no-stem-directions',
    nd: 'no-articulation-directions',
    nrp: 'no-rest-positions',
    nsb: 'no-system-breaks',
    npb: 'no-page-breaks',
    npm: 'no-page-margins',
    npl: 'no-page-layout',
    tc: 'tab-clef',
    sn: 'string-numbers',
    'absolute-pitches': 'absolute',
  }),
);

const IGNORED: Readonly<Record<string, readonly Detail[] | undefined>> = {
  'no-beaming': ['beams'],
  'no-stem-directions': ['stems'],
  'no-articulation-directions': ['sides'],
  'no-rest-positions': ['rest-positions'],
  'no-system-breaks': ['line-breaks'],
  'no-page-breaks': ['page-breaks'],
  'no-page-margins': ['paper'],
  'no-page-layout': ['line-breaks', 'page-breaks', 'paper'],
};

const DURATION = '(1|2|4|8|16|32|64|128)';

export interface ImportCall {
  readonly files: readonly string[];
  readonly output: string | undefined;
  readonly options: ImportOptions;
  readonly isStrict: boolean;
  readonly logLevel: LogLevel;
  readonly question: 'help' | 'version' | undefined;
}

function checkNames(language: string | undefined, pitch: string | undefined): void {
  const { notes } = vocabularyOf(language);
  if (notes.length === 0) throw new UsageError(`unknown language \`${language}'`);
  if (pitch !== undefined && !notes.some(([name]) => name === pitch.replace(/('+|,+)$/u, ''))) {
    throw new UsageError(`--transpose needs a pitch, and \`${pitch}' is none`);
  }
}

export function parseImportArguments(args: readonly string[]): ImportCall {
  const spelt = args.map((arg) =>
    arg.replace(/(?<=^--)[^=]+/u, (name) => ALIASES.get(name) ?? name),
  );
  const { flags, operands } = readFlags(spelt, IMPORT_FLAGS);
  const has = (wanted: string): boolean => flags.some(({ name }) => name === wanted);
  const last = (wanted: string): string | undefined =>
    flags.findLast(({ name }) => name === wanted)?.value;
  /** The parts of each value of a flag. */
  const parts = (wanted: string, pattern: string, example: string): string[][] =>
    flags
      .filter(({ name }) => name === wanted)
      .map(({ value = '' }) => {
        const match = new RegExp(`^${pattern}$`, 'u').exec(value);
        if (!match)
          throw new UsageError(`--${wanted} needs a value such as ${example}, not \`${value}'`);
        return match.slice(1);
      });
  const number = (name: string, pattern: string, example: string): number | undefined =>
    parts(name, pattern, example)
      .map(([text]) => Number(text))
      .at(-1);
  const key = parts('key', '([+-]?[0-7])(?::([01]))?', '-2 or 3:1').at(-1);
  const tuplets = parts('allow-tuplet', `${DURATION}\\*([1-9]\\d?)/([1-9]\\d?)`, '8*2/3');
  const hidesStrings = parts('string-numbers', '(t|f)(?:rue|alse)?', 'false').at(-1)?.[0] === 'f';
  const tabClef = parts('tab-clef', '(tab|moderntab)', 'moderntab').at(-1)?.[0];
  checkNames(last('language'), last('transpose'));
  return {
    files: operands,
    output: last('output'),
    isStrict: has('strict'),
    logLevel: parseLogLevel(last('loglevel') ?? 'PROGRESS'),
    question: (['help', 'version'] as const).find(has),
    options: {
      isAbsolute:
        flags.findLast(({ name }) => name === 'absolute' || name === 'relative')?.name ===
        'absolute',
      isExplicit: has('explicit-durations'),
      hasMidi: has('midi'),
      language: last('language'),
      transposeTo: last('transpose'),
      tabClef: tabClef === 'moderntab' ? tabClef : undefined,
      ignored: [
        ...flags.flatMap(({ name }) => IGNORED[name] ?? []),
        ...(hidesStrings ? (['string-numbers'] as const) : []),
      ],
      tune: number('tune', '(\\d+)', '3'),
      startQuantum: number('start-quant', DURATION, '16'),
      durationQuantum: number('duration-quant', DURATION, '16'),
      tuplets: tuplets.map(([value, normal, actual]) => [
        Number(normal),
        Number(value) * Number(actual),
      ]),
      key: key && { fifths: Number(key[0]), isMinor: key[1] === '1' },
      hasTextLyrics: has('text-lyrics'),
    },
  };
}
