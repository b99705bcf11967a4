import { type Compilation, Shelf, remembered } from '../../base/index.ts';
import type { Links } from '../links.ts';
import { lookOf } from '../page-key.ts';
import { type Picture, asPrinted } from '../picture.ts';
import { pressOf } from '../press/press.ts';
import { type Content, drawContent } from '../vector/content.ts';
import type { Subsets } from '../vector/subsets.ts';
import { type Stream, packStream } from './objects.ts';

export interface PageContent extends Omit<Content, 'operators'> {
  readonly stream: Stream;
}

const CONTENTS = new Shelf<PageContent>();

/** A page that was painted before serves again if its glyphs get the same codes in this document. */
export function pageContent(
  cx: Compilation,
  picture: Picture,
  subsets: Subsets,
  links: Links,
): PageContent {
  const paint = (): PageContent => {
    cx.counters.paintedPages++;
    const opening = cx.flag('strokeadjust') ? '/Adjust gs\n' : '';
    const { operators, hotspots, opacities, uses } = drawContent(
      asPrinted(picture),
      subsets,
      links,
      opening,
    );
    const stream = packStream(operators.bytes, (plain) => pressOf(cx).deflate(plain));
    return { hotspots, opacities, uses, stream };
  };
  const hasSameCodes = ({ uses }: PageContent): boolean => uses.every((use) => use(subsets));
  return remembered(cx, CONTENTS, () => lookOf(cx, picture), paint, hasSameCodes);
}
