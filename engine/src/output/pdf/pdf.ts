import type { Compilation } from '../../base/index.ts';
import type { Links } from '../links.ts';
import { pointSize } from '../picture.ts';
import { type Hotspot, decimal, drawContent, writeDecimals } from '../vector/content.ts';
import type { Document } from '../vector/document.ts';
import { embedImage } from '../vector/images.ts';
import { Subsets } from '../vector/subsets.ts';
import { embedFont } from './fonts.ts';
import { PdfObjects, reference, textString } from './objects.ts';
import { writeOutline } from './outline.ts';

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

/** It carries no date, so the same score always gives the same bytes. */
export function writePdf(cx: Compilation, document: Document, links: Links): Uint8Array {
  const { pictures, metadata, bookmarks } = document;
  const pdf = new PdfObjects(cx.host);
  const subsets = new Subsets();
  const opacities = new Set<number>();
  const [tree, shared] = [pdf.reserve(), pdf.reserve()];
  const pages = pictures.map(() => pdf.reserve());
  const destination = (page: number): string => {
    const at = pictures.findIndex(({ number }) => number === page);
    return at < 0 ? '' : `/Dest[${reference(pages[at])}/XYZ null null null]`;
  };
  const annotate = ({ rectangle, target }: Hotspot): string => {
    const object = pdf.reserve();
    const out = writeDecimals(pdf.open(object).text('<</Type/Annot/Subtype/Link/Rect['), rectangle);
    if (typeof target === 'number') out.text(']/Border[0 0 0]').text(destination(target));
    else out.text(']/Border[0 0 0]/A<</S/URI/URI(').text(target).text(')>>');
    out.text('>>\nendobj\n');
    return reference(object);
  };
  pictures.forEach((picture, i) => {
    const content = drawContent(
      picture,
      subsets,
      links,
      cx.flag('strokeadjust') ? '/Adjust gs\n' : '',
    );
    for (const opacity of content.opacities) opacities.add(opacity);
    const stream = pdf.addStream(content.operators.bytes);
    const size = pointSize(picture).map((length) => decimal(length));
    pdf.add(
      `<</Type/Page/Parent ${reference(tree)}/MediaBox[0 0 ${size.join(' ')}]/Contents ${stream}` +
        `/Resources ${reference(shared)}/Annots[${content.hotspots.map(annotate).join(' ')}]>>`,
      pages[i],
    );
  });
  pdf.add(resources(pdf, subsets, opacities), shared);
  pdf.add(`<</Type/Pages/Count ${pages.length}/Kids[${pages.map(reference).join(' ')}]>>`, tree);
  const outline =
    bookmarks.length > 0 ? `/Outlines ${writeOutline(pdf, bookmarks, destination)}` : '';
  const attached = attach(pdf, document.attachments);
  const fields = [...metadata].map(([key, value]) => `/${key}${textString(value)}`);
  const catalog = pdf.add(`<</Type/Catalog/Pages ${reference(tree)}${outline}${attached}>>`);
  return pdf.finish(catalog, pdf.add(`<<${fields.join('')}>>`));
}
