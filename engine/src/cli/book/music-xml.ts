import { readFileSync } from 'node:fs';
import { importSource } from '../../node/importing.ts';
import { parseImportArguments } from '../import-arguments.ts';

/** The flags of `burin-import` that a fragment may have among its options. */
const IMPORT_OPTIONS = `absolute relative language transpose no-beaming no-stem-directions
  no-articulation-directions no-rest-positions no-system-breaks no-page-breaks no-page-margins
  no-page-layout tab-clef string-numbers compressed verbose`.split(/\s+/u);

/**
 * A MusicXML file as LilyPond text. The options that are the importer's are taken out of `options`.
 * The document has its own width, so the file's paper and breaks are left behind.
 */
export function importMusicXml(
  path: string,
  options: Map<string, string>,
): ReturnType<typeof importSource> {
  const flags = IMPORT_OPTIONS.flatMap((name) => {
    const value = options.get(name);
    options.delete(name);
    return value === undefined ? [] : `--${name}${value && `=${value}`}`;
  });
  const call = parseImportArguments(['--no-page-layout', ...flags]);
  return importSource(path, 'musicxml', readFileSync(path), call.options);
}
