import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { decode } from '../decoding.ts';
import { ImportError, type Report, cited } from '../report.ts';
import { Element } from './element.ts';

const MEGABYTE = 2 ** 20;
/** A symphony is some 30 MB of MusicXML. */
const MOST_BYTES = 128 * MEGABYTE;
const MOST_ELEMENTS = 4_000_000;
const MOST_DEPTH = 64;
/** The characters that all uses of a file's own entities may add up to. */
const MOST_EXPANDED = MEGABYTE;

/**
 * The entities of the file's own DOCTYPE that are plain text. No DTD is fetched, and no entity
 * is expanded within another.
 */
function declareEntities(parser: SaxesParser, doctype: string): void {
  let expanded = 0;
  for (const [, name, , value] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^<]*?)\2/gu)) {
    if (/&(?!#)/u.test(value) || name in parser.ENTITIES) continue;
    const text = value.replace(/&#(x[\da-f]{1,5}|\d{1,6});/giu, (_, code: string) =>
      String.fromCodePoint(Number(code.replace(/^x/iu, '0x'))),
    );
    Object.defineProperty(parser.ENTITIES, name, {
      get() {
        expanded += text.length;
        if (expanded > MOST_EXPANDED) throw new ImportError('its entities expand to over 1 MB');
        return text;
      },
    });
  }
}

function parse(bytes: Uint8Array, hasLines: boolean, report: Report): Element {
  const parser = new SaxesParser();
  const top = new Element('', {}, undefined);
  const open = [top];
  const source = decode(bytes, /^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']*)/u);
  const text = source.trimStart();
  const linesSkipped = source.slice(0, source.length - text.length).split('\n').length - 1;
  const lineNow = (): number | undefined => (hasLines ? parser.line + linesSkipped : undefined);
  const addText = (piece: string): void => {
    const element = open[open.length - 1];
    if (element.children.length === 0) element.rawText += piece;
  };
  let count = 0;
  parser.on('doctype', (doctype) => declareEntities(parser, doctype));
  parser.on('opentag', ({ name, attributes }) => {
    if (++count > MOST_ELEMENTS || open.length > MOST_DEPTH) {
      throw new ImportError('its elements are too many, or nested too deeply');
    }
    const element = new Element(name.slice(name.indexOf(':') + 1), attributes, lineNow());
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const problem = message.replace(/^\d+:\d+: |\.$/gu, '');
    const origin = { line: lineNow() };
    // These spoil one character of some text, and no music.
    if (/entity|disallowed character$/u.test(problem) && open.length > 1) {
      report.warn(`faulty XML text is kept as it stands: ${problem}`, origin);
    } else throw new ImportError(`not well-formed XML: ${cited(problem).slice(1, -1)}`, origin);
  });
  parser.ENTITIES.nbsp = '\u00a0';
  parser.write(text).close();
  return top.children[0];
}

/** The first file of an archive that passes a test. It is unpacked only as far as its stated size. */
function unpack(archive: Uint8Array, isWanted: (name: string) => boolean): Uint8Array | undefined {
  let isFound = false;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (isFound || !isWanted(name)) return false;
    if (originalSize > MOST_BYTES) throw new ImportError(`${cited(name)} unpacks to over 128 MB`);
    return (isFound = true);
  };
  try {
    return Object.values(unzipSync(archive, { filter }))[0];
  } catch (error) {
    throw error instanceof ImportError ? error : new ImportError('the archive is damaged');
  }
}

function scoreIn(archive: Uint8Array, report: Report): Uint8Array {
  const container = unpack(archive, (name) => name === 'META-INF/container.xml');
  const root = container && parse(container, false, report).child('rootfiles')?.child('rootfile');
  const isScore = (name: string): boolean => /^(?!META-INF|__MACOSX).*\.(music)?xml$/iu.test(name);
  const score =
    unpack(archive, (name) => name === root?.get('full-path')) ?? unpack(archive, isScore);
  if (!score) throw new ImportError('the archive holds no MusicXML file');
  return score;
}

/** The root element of a plain or a compressed file. */
export function readDocument(bytes: Uint8Array, report: Report): Element {
  if (bytes.length > MOST_BYTES) throw new ImportError('it is larger than 128 MB');
  const isArchive = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return parse(isArchive ? scoreIn(bytes, report) : bytes, !isArchive, report);
}
