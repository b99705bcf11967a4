import type { Compilation } from '../../base/index.ts';
import type { Links } from '../links.ts';
import { type Picture, asPrinted, pointSize } from '../picture.ts';
import { type Hotspot, decimal, writeDecimals } from '../vector/content.ts';
import type { Description, Document } from '../vector/document.ts';
import { embedImage } from '../vector/images.ts';
import { Subsets } from '../vector/subsets.ts';
import { embedFont } from './fonts.ts';
import { PdfObjects, type Stream, reference, textString } from './objects.ts';
import { writeOutline } from './outline.ts';
import { pageContent } from './page-content.ts';

function attach(pdf: PdfObjects, attachments: Document['attachments']): string {
  const files = [...attachments.keys()].sort().map((name) => {
    const stream = pdf.addStream(attachments.get(name) ?? new Uint8Array(), '/Type/EmbeddedFile');
    const title = textString(name);
    return `${title}<</Type/Filespec/F${title}/UF${title}/EF<</F ${stream}>>>>`;
  });
  return files.length > 0 ? `/Names<</EmbeddedFiles<</Names[${files.join('')}]>>>>` : '';
}

function resources(pdf: PdfObjects, subsets: Subsets, opacities: ReadonlySet<number>): string {
  const fonts = subsets.all.map((subset) => `/${subset.key} ${embedFont(pdf, subset)}`);
  const states = [...opacities].map((each) => `/A${each}<</ca ${each / 100}/CA ${each / 100}>>`);
  const images = [...subsets.images.names].map(
    ([each, name]) => `/${name} ${embedImage(pdf, each)}`,
  );
  const objects = images.length > 0 ? `/XObject<<${images.join('')}>>` : '';
  return `<</Font<<${fonts.join('')}>>${objects}/ExtGState<<${states.join('')}/Adjust<</SA true>>>>>>`;
}

/** Writes a PDF a page at a time. It carries no date, so the same score always gives the same bytes. */
export class PdfWriter {
  private readonly pdf: PdfObjects;
  private readonly subsets = new Subsets();
  private readonly opacities = new Set<number>();
  private readonly tree: number;
  private readonly shared: number;
  /** Each page's object, and the number by which links know it. */
  private readonly pages: { readonly object: number; readonly number: number }[] = [];
  /** The pages' contents by their objects. They come last, as another thread may be compressing them. */
  private readonly streams = new Map<number, Stream>();

  constructor(
    private readonly cx: Compilation,
    private readonly links: Links,
  ) {
    this.pdf = new PdfObjects(cx.host);
    this.tree = this.pdf.reserve();
    this.shared = this.pdf.reserve();
  }

  /** Gives the next page its place. A link finds only the pages that have one. */
  reservePage(number: number): void {
    this.pages.push({ object: this.pdf.reserve(), number });
  }

  writePage(index: number, picture: Picture): void {
    const { pdf } = this;
    const content = pageContent(this.cx, picture, this.subsets, this.links);
    for (const opacity of content.opacities) this.opacities.add(opacity);
    const stream = pdf.reserve();
    this.streams.set(stream, content.stream);
    const size = pointSize(asPrinted(picture)).map((length) => decimal(length));
    const annotations = content.hotspots.map((hotspot) => this.annotate(hotspot));
    pdf.add(
      `<</Type/Page/Parent ${reference(this.tree)}/MediaBox[0 0 ${size.join(' ')}]/Contents ${reference(stream)}` +
        `/Resources ${reference(this.shared)}/Annots[${annotations.join(' ')}]>>`,
      this.pages[index].object,
    );
  }

  finish({ metadata, bookmarks, attachments }: Description): Uint8Array {
    const { pdf, tree } = this;
    const pages = this.pages.map(({ object }) => reference(object));
    pdf.add(resources(pdf, this.subsets, this.opacities), this.shared);
    pdf.add(`<</Type/Pages/Count ${pages.length}/Kids[${pages.join(' ')}]>>`, tree);
    const destination = (page: number): string => this.destination(page);
    const outline =
      bookmarks.length > 0 ? `/Outlines ${writeOutline(pdf, bookmarks, destination)}` : '';
    const attached = attach(pdf, attachments);
    const fields = [...metadata].map(([key, value]) => `/${key}${textString(value)}`);
    const catalog = pdf.add(`<</Type/Catalog/Pages ${reference(tree)}${outline}${attached}>>`);
    for (const [object, stream] of this.streams) pdf.addPacked(stream, object);
    return pdf.finish(catalog, pdf.add(`<<${fields.join('')}>>`));
  }

  private destination(number: number): string {
    const page = this.pages.find((each) => each.number === number);
    return page ? `/Dest[${reference(page.object)}/XYZ null null null]` : '';
  }

  private annotate({ rectangle, target }: Hotspot): string {
    const object = this.pdf.reserve();
    const out = writeDecimals(
      this.pdf.open(object).text('<</Type/Annot/Subtype/Link/Rect['),
      rectangle,
    );
    if (typeof target === 'number') out.text(']/Border[0 0 0]').text(this.destination(target));
    else out.text(']/Border[0 0 0]/A<</S/URI/URI(').text(this.links.uri(target)).text(')>>');
    out.text('>>\nendobj\n');
    return reference(object);
  }
}

export function writePdf(cx: Compilation, document: Document, links: Links): Uint8Array {
  const writer = new PdfWriter(cx, links);
  for (const { number } of document.pictures) writer.reservePage(number);
  document.pictures.forEach((picture, i) => writer.writePage(i, picture));
  return writer.finish(document);
}
