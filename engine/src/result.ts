import type { BreakQuality, Counters, Diagnostic, OptionValue, Stage } from './base/index.ts';
import type { OutputFile, OutputFormat, Pixels, Signature } from './output/index.ts';
import type { Titles } from './titles.ts';

export interface EngraveOptions {
  /** The path by which messages name the source; includes are looked for beside it. */
  readonly fileName?: string;
  /** The name of the output files, without extension. By default, that of `fileName`. */
  readonly outputName?: string;
  /** The formats to write. By default, SVG. With MusicXML alone, no pages are made. */
  readonly formats?: readonly OutputFormat[];
  /** The command's `-d` options by name, such as `resolution` and `music-font`. */
  readonly options?: Readonly<Record<string, OptionValue>>;
  /** LilyPond text to read before the source, after any `include-settings` files. */
  readonly settings?: string;
  /** Header fields to write to files of their own, as `--header` does. */
  readonly headerFields?: readonly string[];
  /** Whether to give each page's pixels, at the `resolution` option. */
  readonly pixels?: boolean;
  /** Whether to give the signature. */
  readonly signature?: boolean;
}

export interface EngravedPage {
  /** The output name of the book that it belongs to. */
  readonly book: string;
  /** In millimetres. */
  readonly width: number;
  readonly height: number;
  /** With the format `svg`. */
  readonly svg?: string;
  /** With the option `pixels`. */
  readonly pixels?: Pixels;
}

export interface EngraveProfile {
  readonly counters: Readonly<Counters>;
  /** Milliseconds in each stage. */
  readonly stages: Readonly<Partial<Record<Stage, number>>>;
  readonly quality: Readonly<BreakQuality>;
}

export interface EngraveResult {
  /** Whether there was no error. There may be pages even if there was one. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The diagnostics as the command prints them. */
  readonly log: string;
  /** The pages of all books, in order. */
  readonly pages: readonly EngravedPage[];
  /** Every file that the command would write, under the name that LilyPond gives it. */
  readonly files: readonly OutputFile[];
  /** Those of `files` that are MIDI. */
  readonly midi: readonly OutputFile[];
  /** The title, composer and the like as plain text, each from the first book that has it. */
  readonly titles?: Titles;
  /** With the option `signature`. */
  readonly signature?: Signature;
  readonly profile: EngraveProfile;
}

/** All that a compilation learned from outside: its result holds while none of this changes. */
export interface Dependencies {
  /** The absolute paths of the includes, images and outside fonts that were read. */
  readonly filesRead: readonly string[];
  /** The absolute paths where a file was looked for in vain: making one may change the result. */
  readonly filesMissing: readonly string[];
  /** The absolute paths that Scheme listed, or asked about and found no file at. */
  readonly foldersRead: readonly string[];
  /** The folders searched for a font, found or not. Their font files and subfolders count. */
  readonly fontFolders: readonly string[];
  /** The environment variables that say where fonts are searched for. */
  readonly fontVariables: readonly string[];
  /** The environment variables that the source asked for, set or not. */
  readonly variables: readonly string[];
  /** Whether the source asked for the time or the time zone. Such a result cannot be kept. */
  readonly usesClock: boolean;
}

/** The result in Node, where the engraver reads files. */
export interface FileResult extends EngraveResult, Dependencies {
  /** What the source printed to standard output. */
  readonly printed: string;
}

export interface FileOptions extends EngraveOptions {
  /** Where included files are looked for, after the including file's folder and `folder`. */
  readonly includePaths?: readonly string[];
  /** The folder from which relative paths start. By default, the working directory. */
  readonly folder?: string;
  /** With the option `write-files`: where the caller will put `files`. By default, `folder`. */
  readonly outputFolder?: string;
}
