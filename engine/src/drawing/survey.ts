// What is known of a tree of ink without painting it.
import type { Digest } from '../base/index.ts';
import type { ShapedText } from '../fonts/index.ts';
import type { Ink, InkSource, Survey } from './ink.ts';

export function survey(whole: Ink | undefined): Survey {
  const marks: InkSource[] = [];
  let isPending = false;
  const visit = (ink: Ink | undefined): void => {
    if (ink?.kind === 'group') {
      if (!ink.survey) return ink.children.forEach(visit);
      for (const mark of ink.survey.marks) marks.push(mark);
      isPending ||= ink.survey.isPending;
    } else if (ink && 'child' in ink) {
      if (ink.kind === 'mark') marks.push(ink.source);
      visit(ink.child);
    } else {
      isPending ||=
        ink?.kind === 'delayed' || (ink?.kind === 'link' && typeof ink.target !== 'string');
    }
  };
  visit(whole);
  return { marks, isPending };
}

function digestText(digest: Digest, { text, runs, x, y }: ShapedText): void {
  digest.text(text).add(x).add(y);
  for (const { face, size, glyphs } of runs) {
    digest.identity(face).number(size).whole(glyphs.length);
    for (const each of glyphs)
      digest.whole(each.glyph).number(each.x).number(each.y).text(each.text);
  }
}

/** Glyphs and faces count by identity, as they do in a PDF's fonts. So does a whole system. */
export function digestInk(digest: Digest, ink: Ink | undefined): void {
  if (!ink) return void digest.add(ink);
  digest.text(ink.kind);
  if (ink.kind === 'glyph') digest.identity(ink.glyph).number(ink.scale);
  else if (ink.kind === 'text') digest.shared(ink.text, digestText);
  else if (ink.kind === 'mark' || (ink.kind === 'group' && ink.survey)) digest.identity(ink);
  else if (ink.kind === 'group') {
    digest.whole(ink.children.length);
    for (const child of ink.children) digestInk(digest, child);
  } else {
    for (const [name, value] of Object.entries(ink)) {
      const isInk = name === 'child' || (name === 'outline' && ink.kind === 'outlined');
      if (isInk) digestInk(digest, value as Ink | undefined);
      else if (name !== 'kind') digest.add(value);
    }
  }
}
