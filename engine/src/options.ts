import type { OptionValue } from './base/index.ts';

/** A `-d` option: it works, or is accepted with no effect. */
export interface OptionEntry {
  readonly fallback: OptionValue;
  readonly status: 'works' | 'no effect';
  readonly description: string;
}

function works(fallback: OptionValue, description: string): OptionEntry {
  return { fallback, status: 'works', description };
}

function ignored(fallback: OptionValue, reason: string): OptionEntry {
  return { fallback, status: 'no effect', description: reason };
}

const NO_GHOSTSCRIPT = 'Burin does not run Ghostscript.';
const NO_GUILE = 'Burin does not run Guile.';
const FONTS_EMBEDDED = 'The glyphs that a file uses are always embedded in it.';

const TABLE = {
  'align-opening-graces': works(false, 'Print opening signs once if one part starts with graces.'),
  'anti-alias-factor': ignored(1, 'Edges are always smoothed, from 512 samples a pixel.'),
  'aux-files': works(false, 'Write the .tex, .texi and .count files that lilypond-book reads.'),
  backend: works('ps', 'ps or cairo for the formats given, svg, eps, or null for no pages.'),
  'check-internal-types': works(false, 'Check the type of every value that a grob computes.'),
  'clip-systems': works(false, 'Write the fragments that clip-regions in \\layout names.'),
  'compile-scheme-code': ignored(false, 'Scheme is always compiled.'),
  crop: works(false, 'Also write NAME.cropped: all the music on one page without margins.'),
  datadir: ignored(false, 'Burin has no init files.'),
  debug: works(false, 'Show the JavaScript stack of an internal error.'),
  'debug-eval': ignored(false, 'Scheme errors always name their place.'),
  'debug-gc': ignored(false, NO_GUILE),
  'debug-gc-assert-parsed-dead': ignored(false, NO_GUILE),
  'debug-gc-object-lifetimes': ignored(false, NO_GUILE),
  'debug-lexer': ignored(false, 'There is no Flex lexer to trace.'),
  'debug-page-breaking-scoring': works(false, 'Print the demerits of each count of systems tried.'),
  'debug-parser': ignored(false, 'There is no Bison parser to trace.'),
  'debug-property-callbacks': ignored(false, 'A cycle among callbacks is always reported.'),
  'debug-skylines': ignored(false, 'Skylines are not drawn, and a warning says so.'),
  'delete-intermediate-files': ignored(true, 'There are no intermediate files.'),
  dialect: works(false, 'Engrave as LilyPond 2.24 or 2.26 would, whatever \\version says.'),
  'dump-cpu-profile': works(false, "Write NAME.cpuprofile, for a browser's developer tools."),
  'dump-profile': works(false, 'Write NAME.profile.json: the time and work of each stage.'),
  'dump-signatures': works(false, 'Write NAME.signature.json: what was drawn where.'),
  'embed-source-code': works(false, 'Attach the source files to the PDF.'),
  'engraving-defaults': works(false, 'Draw lines as thick as the SMuFL music-font asks.'),
  'eps-box-padding': works(false, 'Start cropped pictures this many mm left of the staves.'),
  'finish-in-reverse': works(
    false,
    'For checks of Burin itself: finish the last system first, from a frozen sheet.',
  ),
  first: works(false, 'Engrave only the start, as long as this music: -dfirst=R1*5.'),
  'font-export-dir': ignored(false, FONTS_EMBEDDED),
  'font-ps-resdir': ignored(false, FONTS_EMBEDDED),
  'gs-api': ignored(false, NO_GHOSTSCRIPT),
  'gs-load-fonts': ignored(false, NO_GHOSTSCRIPT),
  'gs-load-lily-fonts': ignored(false, NO_GHOSTSCRIPT),
  'gs-never-embed-fonts': ignored(false, NO_GHOSTSCRIPT),
  gui: works(false, 'The same as separate-log-files.'),
  help: works(false, 'List these options.'),
  'help-internal': works(false, 'The same as help.'),
  'include-book-title-preview': works(true, "Show the book's title in the preview."),
  'include-eps-fonts': ignored(true, FONTS_EMBEDDED),
  'include-settings': works(false, 'Read this file before the score. It may be repeated.'),
  'job-count': works(false, 'Engrave this many files at a time.'),
  last: works(false, 'Engrave only the end, as long as this music: -dlast=R1*5.'),
  'list-names': works(false, 'Log the grobs and engravers that are used, or all names known.'),
  'log-file': works(false, 'Write the log to VALUE.log.'),
  'max-markup-depth': works(1024, 'How deeply markup may be nested.'),
  'memory-limit': works(1024, 'With safe: the megabytes of heap that one file may take.'),
  'midi-extension': works('midi', 'The extension of MIDI files.'),
  'music-font': works('burin', "burin, bravura, a font in LilyPond's format, or a SMuFL file."),
  'music-font-encodings': ignored(false, FONTS_EMBEDDED),
  'music-strings-to-paths': ignored(false, 'SVG always holds outlines.'),
  'outline-bookmarks': works(true, 'Make PDF bookmarks from the table of contents.'),
  'page-per-system': works(false, 'Make each system a cropped page, as lilypond-book wants.'),
  'paper-size': works('a4', 'The default paper size.'),
  'pixmap-format': works('png16m', 'png16m, png256, png16, pnggray, pngmono or pngalpha.'),
  'png-height': works(0, 'The height of PNG files in pixels, in place of a resolution.'),
  'png-width': works(0, 'The width of PNG files in pixels, in place of a resolution.'),
  'point-and-click': works(true, 'Link notes to their source, in PDF and SVG.'),
  preview: works(false, 'Also write NAME.preview: the titles and the first system.'),
  'print-pages': works(true, 'Write the pages.'),
  'profile-property-accesses': works(false, 'Log how often each grob property is computed.'),
  'protected-scheme-parsing': ignored(true, 'Reading always goes on after a Scheme error.'),
  'read-file-list': works(false, 'The files given hold the names of the files to engrave.'),
  'relative-includes': works(true, 'Look for an include beside the file that names it.'),
  resolution: works(101, 'The resolution of PNG files, in dots per inch.'),
  safe: works(false, 'Confine the score to its folder, and limit its time and memory.'),
  'separate-log-files': works(false, 'Write the log of NAME.ly to NAME.log.'),
  'separate-page-formats': works(false, 'Formats, with commas, to write a file a page in.'),
  'show-available-fonts': works(false, 'List the font families that can be named.'),
  'sign-accounts': works(false, 'Say in the signature why each beam, slur and tie took its shape.'),
  'staff-size': works(20, 'The global staff size, in points.'),
  'strip-output-dir': works(true, 'Write to the working folder, not beside the input.'),
  strokeadjust: works(false, 'Ask PDF and PostScript viewers to fit lines to their pixels.'),
  'svg-woff': ignored(false, 'SVG always holds outlines.'),
  'tall-page-formats': works(false, 'Formats, with commas, to write all pages as one in.'),
  'thread-count': works(
    true,
    'The most threads for one long file; on, as many as there are cores.',
  ),
  'time-limit': works(60, 'With safe: the seconds that one file may take.'),
  'use-paper-size-for-page': works(true, 'If off, each page is cropped to what is on it.'),
  verbose: ignored(false, 'It only reports the log level; use --verbose.'),
  'wait-for-threads': works(
    false,
    'For checks of Burin itself: give other threads all they can do.',
  ),
  'wake-engravers': works(false, 'For checks of Burin itself: let no idle engraver sleep.'),
  'warning-as-error': works(false, 'Treat warnings as errors.'),
  'write-files': works(false, 'Let Scheme write files inside the output folder. Not with safe.'),
} satisfies Record<string, OptionEntry>;

export const OPTIONS: Readonly<Record<string, OptionEntry>> = TABLE;

declare module './base/index.ts' {
  interface BuiltInOptions extends Record<keyof typeof TABLE, OptionValue> {}
}

export function withDefaults(
  given: Readonly<Record<string, OptionValue>> = {},
): Record<string, OptionValue> {
  const defaults = Object.entries(OPTIONS).map(([name, { fallback }]) => [name, fallback] as const);
  return { ...Object.fromEntries(defaults), ...given };
}
