import type { Threads } from './threads.ts';

export interface HostFile {
  /** The path by which messages and dependency lists name the file. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A font that is wanted by its family, or else for a character that it must have. */
export interface FontQuery {
  readonly family?: string;
  readonly character?: number;
  /** From 100 to 1000; 400 is regular. */
  readonly weight: number;
  /** From 1 to 9; 5 is normal. */
  readonly width: number;
  readonly isItalic: boolean;
}

export interface InstalledFont {
  readonly bytes: Uint8Array;
  /** Its place in a font collection. */
  readonly index: number;
}

export interface FileStatus {
  /** With its links resolved. */
  readonly path: string;
  readonly isFolder: boolean;
  /** In bytes. */
  readonly size: number;
  /** In milliseconds since 1970. */
  readonly changedAt: number;
}

/** Text files that a score writes beside its pages. Names start from the output folder. */
export interface SideFiles {
  /** If true, they can be read back during the run, and are then dropped. */
  readonly isTransient?: boolean;
  /** Why a file of this name may not be written, if so. */
  refusalOf(name: string): string | undefined;
  /** Gives the function that adds to the file. */
  open(name: string, appends: boolean): (text: string) => void;
  /** Takes back a file that this run wrote, and gives its text. */
  remove(name: string): string | undefined;
}

/** All that a compilation can reach outside itself. What a host leaves out cannot be done. */
export interface Host {
  /** Whether the input is untrusted. This is not an option, as a score can set those. */
  readonly isSafe?: boolean;
  /**
   * Finds a file that the input names (an include, an image): beside the file `from`, if that is
   * given, then on the include path. Throws a `FatalError` if it may not be read.
   */
  readFile(name: string, from?: string): HostFile | undefined;
  /** False of a path, from the working folder, that safe mode closes. */
  mayRead?(path: string): boolean;
  /** What stands at a path from the working folder. Throws as `readFile` does. */
  fileStatus?(path: string): FileStatus | undefined;
  /** The names in a folder, in order. Throws as `readFile` does. */
  listFolder?(path: string): readonly string[] | undefined;
  /** Only where the caller allows it. This is not an option either. */
  readonly sideFiles?: SideFiles | undefined;
  /** What `readFile` has given so far. */
  readonly inputs?: readonly HostFile[];
  /** The path by which an editor can open a file, for point-and-click. */
  absolutePath?(path: string): string;
  /** A file of one of Burin's font packages, by its path under `node_modules`. */
  readAsset(name: string): Uint8Array | undefined;
  /** A music font of an installed LilyPond, such as `emmentaler-20.otf`. */
  readLilyPondFont?(name: string): Uint8Array | undefined;
  /** Makes a font file, or a folder of them, known to `findSystemFont`. False if there is none. */
  addFonts?(name: string, from?: string): boolean;
  findSystemFont?(query: FontQuery): InstalledFont | undefined;
  /** Compression in the zlib format. */
  deflate(bytes: Uint8Array, content: 'pixels' | 'text'): Uint8Array;
  /** The CRC-32 of some bytes, where the platform has a quick one. */
  checksum?(bytes: Uint8Array): number | undefined;
  readonly inflate: (bytes: Uint8Array) => Uint8Array;
  /** Takes what the input prints to standard output. */
  print(text: string): void;
  environmentVariable?(name: string): string | undefined;
  /** How much of the heap is in use. It decides only whether a runaway is stopped. */
  heapMegabytes?(): number;
  /** Other threads, which change no result. */
  readonly threads?: Threads | undefined;
  /** The clock, and with it the time zone. */
  now(): Date;
}
