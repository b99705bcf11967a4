import { hashOf } from '../../store/files.ts';
import { PdfFile, textOf, type Value } from './pdf-syntax.ts';
import { type Content, type Neutraliser, pageFact, type Reading } from './reading.ts';

/** The operators that put ink on a page, in PDF and in PostScript. */
export const PAINTING: RegExp =
  /(?<![^\s\])>])(?:[fFBbSs]\*?|T[Jj]|Do|sh|fill|stroke|show|glyphshow)(?!\S)/;

/** The nodes of a tree in order, each with its depth. A node met twice is a fault. */
function* walk(
  pdf: PdfFile,
  nodes: Value[],
  childrenOf: (node: Value) => Value[],
  depth: number = 0,
  seen: Set<Value> = new Set(),
): Generator<[Value, number]> {
  for (const node of nodes.map((each) => pdf.get(each))) {
    if (seen.has(node)) throw new Error('its pages or bookmarks run in a circle');
    seen.add(node);
    yield [node, depth];
    yield* walk(pdf, childrenOf(node), childrenOf, depth + 1, seen);
  }
}

function pagesOf(pdf: PdfFile): Value[] {
  const root = pdf.get(pdf.trailer, 'Root', 'Pages');
  const nodes = [...walk(pdf, [root], (node) => pdf.list(node, 'Kids'))].map(([node]) => node);
  const pages = nodes.filter((node) => pdf.get(node, 'Type') === '/Page');
  if (pdf.get(root, 'Count') !== pages.length) throw new Error('it miscounts its pages');
  return pages;
}

function targetOf(pdf: PdfFile, link: Value, pages: Map<Value, number>): string {
  const address = pdf.get(link, 'A', 'URI');
  if (address) return textOf(address);
  const page = pages.get(pdf.get(pdf.list(link, 'Dest')[0] ?? pdf.list(link, 'A', 'D')[0]));
  return page ? `page ${page}` : 'nowhere';
}

function bookmarksOf(pdf: PdfFile, pages: Map<Value, number>): string[] {
  const childrenOf = (node: Value): Value[] => {
    const children = new Set<Value>();
    for (let at = pdf.get(node, 'First'); at && !children.has(at); at = pdf.get(at, 'Next'))
      children.add(at);
    return [...children];
  };
  return [...walk(pdf, childrenOf(pdf.get(pdf.trailer, 'Root', 'Outlines')), childrenOf)].map(
    ([node, depth]) =>
      `${'› '.repeat(depth)}${textOf(pdf.get(node, 'Title'))}, to ${targetOf(pdf, node, pages)}`,
  );
}

function attachmentsOf(pdf: PdfFile): string[] {
  const entries = pdf.list(pdf.trailer, 'Root', 'Names', 'EmbeddedFiles', 'Names');
  return entries
    .filter((_, index) => index % 2 === 1)
    .map((file) => {
      const { data = '' } = pdf.resolve(pdf.dictionary(pdf.get(file, 'EF')).get('F'));
      return `${textOf(pdf.get(file, 'F'))} (${hashOf(data).slice(0, 8)})`;
    });
}

function drawingOf(pdf: PdfFile, page: Value): string {
  const listed = pdf.list(page, 'Contents');
  const streams = listed.length > 0 ? listed : [pdf.dictionary(page).get('Contents')];
  return streams.map((stream) => pdf.resolve(stream).data?.toString('latin1') ?? '').join('\n');
}

function written(value: Value, neutral: Neutraliser): string {
  if (value instanceof Map) return `<<${written([...value].flat(), neutral)}>>`;
  if (Array.isArray(value)) return `[${value.map((each) => written(each, neutral)).join(' ')}]`;
  if (!(value instanceof Object)) return String(value);
  return 'text' in value ? JSON.stringify(neutral(value.text)) : `${value.object} R`;
}

export function readPdf(bytes: Buffer, neutral: Neutraliser): Reading {
  const pdf = new PdfFile(bytes);
  const objects = pdf.all();
  const pages = pagesOf(pdf);
  const numbers = new Map(pages.map((page, index) => [page, index + 1]));
  const drawings = pages.map((page) => drawingOf(pdf, page));
  const links = pages.map((page) => pdf.list(page, 'Annots'));
  const fonts: Content = objects.flatMap(({ value }) =>
    ['FontFile', 'FontFile2', 'FontFile3', 'ToUnicode'].flatMap(
      (key) => pdf.resolve(pdf.dictionary(value).get(key)).data ?? [],
    ),
  );
  return {
    content: [
      pdf.version,
      written(pdf.trailer, neutral),
      ...objects.flatMap(({ value, data = '' }) => [written(value, neutral), data]),
    ],
    parts: {
      drawing: drawings,
      fonts,
      areas: links.flatMap((onPage, page) =>
        onPage.map((link) => `${page} ${textOf(pdf.get(link, 'Rect'))}`),
      ),
    },
    facts: {
      pages: pages.map((page, index) =>
        pageFact(pdf.list(page, 'MediaBox').slice(2), PAINTING.test(drawings[index])),
      ),
      metadata: [...pdf.dictionary(pdf.trailer.get('Info'))].map(
        ([key, value]) => `${key}: ${neutral(textOf(pdf.get(value)))}`,
      ),
      links: links.flat().map((link) => neutral(targetOf(pdf, link, numbers))),
      bookmarks: bookmarksOf(pdf, numbers),
      attachments: attachmentsOf(pdf),
    },
  };
}
