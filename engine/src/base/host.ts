export interface HostFile {
  /** The path by which messages and dependency lists name the file. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** All that a compilation can reach outside itself. What a host leaves out cannot be done. */
export interface Host {
  /**
   * Finds a file that the input names (an include, an image): beside the file `from`, if that is
   * given, then on the include path. Throws a `FatalError` if it may not be read.
   */
  readFile(name: string, from?: string): HostFile | undefined;
  /** A file that ships with Burin, such as a font's extracted metrics. */
  readAsset(name: string): Uint8Array | undefined;
  /** Takes what the input prints to standard output. */
  print(text: string): void;
  environmentVariable?(name: string): string | undefined;
}
