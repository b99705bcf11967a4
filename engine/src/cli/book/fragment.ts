/** Music found in a document. */
export interface Fragment {
  /** The last of two options with one name counts. One with no value has `''`. */
  readonly options: ReadonlyMap<string, string>;
  readonly code: string;
  /** The file that the code stands in, and the text of that file before it. */
  readonly file: string;
  readonly before: string;
  /** Whether it is a file of its own. */
  readonly isFile: boolean;
}

const KNOWN_OPTIONS = new Set(
  `staffsize ragged-right noragged-right line-width papersize paper-width paper-height notime
  fragment nofragment inline indent noindent quote exampleindent relative verbatim printfilename
  texidoc doctitle nogettext alt`.split(/\s+/u),
);
const OPPOSITES = ['ragged-right', 'fragment', 'indent'];
const QUOTE_INDENT = '0.4\\in';
/** In millimetres: the room left of the staves, for bar numbers and braces. */
const LEFT_PADDING = 3;

export function parseOptions(text: string): Map<string, string> {
  const options = new Map<string, string>();
  for (const [, name, quoted, bare] of text.matchAll(
    /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|([^\s,]+)))?/gu,
  )) {
    const opposite = OPPOSITES.find((each) => name === each || name === `no${each}`);
    if (opposite) options.delete(name === opposite ? `no${name}` : opposite);
    options.set(name, quoted ?? bare ?? '');
  }
  return options;
}

export function unknownOptions({ options }: Fragment): string[] {
  return [...options.keys()].filter((name) => !KNOWN_OPTIONS.has(name));
}

function paperSettings({ options }: Fragment, textWidth: string): string[] {
  const quoteIndent = options.has('quote') ? options.get('exampleindent') || QUOTE_INDENT : '0';
  const sizes = ['paper-width', 'paper-height'].filter((name) => options.get(name));
  return [
    ...sizes.map((name) => `${name} = ${options.get(name)}`),
    `indent = ${options.get('indent') || 0}`,
    `text-width = ${options.get('line-width') || textWidth}`,
    `quote-indent = ${quoteIndent}`,
    `line-width = #(- text-width (* 2 quote-indent) (* ${LEFT_PADDING} mm))`,
    options.has('ragged-right') ? 'ragged-right = ##t' : '',
    options.has('noragged-right') ? 'ragged-right = ##f' : '',
  ];
}

/** The LilyPond text that carries out a fragment's options. */
export function settingsOf(fragment: Fragment, textWidth: string): string {
  const { options } = fragment;
  const [staffSize, paperSize] = [options.get('staffsize'), options.get('papersize')];
  const untimed =
    '\\context { \\Score timing = ##f } \\context { \\Staff \\remove Time_signature_engraver }';
  const lines = [
    '\\include "lilypond-book-preamble.ly"',
    options.has('inline') ? '' : `#(ly:set-option 'eps-box-padding ${LEFT_PADDING})`,
    paperSize ? `#(set-default-paper-size "${paperSize}")` : '',
    staffSize ? `#(set-global-staff-size ${staffSize})` : '',
    `\\paper { ${paperSettings(fragment, textWidth).filter(Boolean).join('\n')} }`,
    options.has('notime') ? `\\layout { ${untimed} }` : '',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

function opening({ options }: Fragment): string {
  const relative = options.get('relative');
  if (relative === undefined) return options.has('fragment') ? '{' : '';
  const octave = Math.trunc(Number(relative || 1)) || 0;
  return `\\relative c${(octave < 0 ? ',' : "'").repeat(Math.abs(octave))}{`;
}

/** The code as a whole file. It stands where it does in the document, so messages point there. */
export function sourceOf(fragment: Fragment): string {
  const open = opening(fragment);
  const padding = fragment.before.replace(/[^\n\t]/gu, ' ');
  const lead = padding.includes('\n')
    ? padding.replace(/^.*/u, () => open)
    : open.padEnd(padding.length);
  return lead + fragment.code + (open && '\n}');
}

/** What `verbatim` shows: all the code, or what comments mark in it. */
export function verbatimText({ code }: Fragment): string {
  return code
    .replace(/^[^]*%.*begin verbatim.*\n/u, '')
    .replace(/[ \t]*%.*end verbatim[^]*$/u, '')
    .replace(/^\s*\n/u, '')
    .trimEnd();
}
