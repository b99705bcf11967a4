import { MarkupStyle } from '../../../drawing/index.ts';
import { outputDefinitionType, syntaxFunction } from '../../../music/index.ts';
import { type Definition, type Primitive, T, primitive } from '../../../scheme/index.ts';

/** A test for `\if` and `\unless`. */
function condition(name: string, test: (style: MarkupStyle) => boolean): Primitive {
  return primitive(name, [outputDefinitionType, T.any], T.boolean, (cx, layout, props) =>
    test(MarkupStyle.fromScheme(cx, layout, props)),
  );
}

function isPage(style: MarkupStyle, number: number): boolean {
  return style.get('page:page-number', T.number) === number;
}

function startsPart(style: MarkupStyle): boolean {
  return isPage(style, style.layout.number('first-page-number', 1));
}

function endsPart(style: MarkupStyle): boolean {
  return style.flag('page:is-bookpart-last-page');
}

function startsBook(style: MarkupStyle): boolean {
  return isPage(
    style,
    style.layout.number('book-first-page-number', style.layout.number('first-page-number')),
  );
}

function endsBook(style: MarkupStyle): boolean {
  return endsPart(style) && style.flag('page:is-last-bookpart');
}

export const onFirstPageOfPart: Primitive = condition('on-first-page-of-part', startsPart);
export const onLastPage: Primitive = condition('on-last-page', endsBook);
export const printsAllHeaders: Primitive = condition('should-print-all-headers', ({ layout }) =>
  layout.flag('print-all-headers'),
);
export const printsPageNumber: Primitive = condition(
  'should-print-page-number',
  (style) =>
    style.layout.flag('print-page-number') &&
    (!startsBook(style) || style.layout.flag('print-first-page-number')),
);

export const PAGE_CONDITIONS: readonly Definition[] = [
  onFirstPageOfPart,
  onLastPage,
  printsAllHeaders,
  printsPageNumber,
  condition('on-first-page', startsBook),
  condition('on-last-page-of-part', endsPart),
  condition('single-page', (style) => startsBook(style) && endsBook(style)),
  condition('should-print-page-numbers-global', ({ layout }) => layout.flag('print-page-number')),
  syntaxFunction('on-page', 'A test for one page.', [T.number], T.procedure, (_, number) =>
    condition('on-page', (style) => isPage(style, number)),
  ),
];
