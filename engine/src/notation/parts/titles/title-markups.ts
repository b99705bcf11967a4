import { Interval } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import type { Markup } from '../../../music/index.ts';
import { Pair, type Scm, list, sym } from '../../../scheme/index.ts';
import { onFirstPageOfPart, onLastPage, printsAllHeaders, printsPageNumber } from './conditions.ts';

/** In staff spaces. */
const TITLE_LINE_SKIP = 3.5;
const TAGLINE_HEIGHT = 3;

function field(name: string): Markup {
  return markup.fromproperty.of(`header:${name}`);
}

function boldField(name: string): Markup {
  return markup.bold.of(field(name));
}

export function across(...parts: Markup[]): Markup {
  return markup.fillLine.of(list(...parts));
}

export function stacked(...lines: Markup[]): Markup {
  return markup.column.of(list(...lines));
}

function bookTitle(): Markup {
  const { huge, large, larger, smaller, override } = markup;
  const heading = stacked(
    across(huge.of(larger.of(larger.of(boldField('title'))))),
    across(large.of(boldField('subtitle'))),
    across(smaller.of(boldField('subsubtitle'))),
    across(field('poet'), large.of(boldField('instrument')), field('composer')),
    across(field('meter'), field('arranger')),
  );
  const lineSkip = new Pair(sym('baseline-skip'), TITLE_LINE_SKIP);
  return override.of(lineSkip, stacked(across(field('dedication')), heading));
}

function slashes(): Markup {
  const slash = markup.beam.of(2, 0.5, 0.48);
  return markup.centerAlign.of(
    markup.vcenter.of(markup.combine.of(slash, markup.raise.of(0.7, slash))),
  );
}

/** The paper's default titles, headers and footers. */
export function titleVariables(): Record<string, Scm> {
  const { when, unless } = markup;
  const pageNumber = when.of(printsPageNumber, markup.fromproperty.of('page:page-number-string'));
  const instrument = unless.of(onFirstPageOfPart, field('instrument'));
  const bookTitleMarkup = bookTitle();
  return {
    bookTitleMarkup,
    scoreTitleMarkup: stacked(
      when.of(printsAllHeaders, bookTitleMarkup),
      when.of(printsAllHeaders, markup.hspace.of(1)),
      across(field('piece'), field('opus')),
    ),
    oddHeaderMarkup: across('', instrument, pageNumber),
    evenHeaderMarkup: across(pageNumber, instrument, ''),
    oddFooterMarkup: stacked(
      across(when.of(onFirstPageOfPart, field('copyright'))),
      across(when.of(onLastPage, field('tagline'))),
    ),
    tagline: markup.padToBox.of(
      Interval.ZERO,
      new Interval(0, TAGLINE_HEIGHT),
      'Music engraving by Burin',
    ),
    slashSeparator: slashes(),
  };
}
