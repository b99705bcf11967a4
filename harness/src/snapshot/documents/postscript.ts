// Reads what a PostScript file says of itself in its comments and pdfmarks. Only an interpreter
// can tell whether the program between them runs.
import { type Dictionary, Scanner, textOf } from './pdf-syntax.ts';
import { PAINTING } from './pdf.ts';
import { type Neutraliser, pageFact, type Reading } from './reading.ts';

const LINK = /^\[ ?(\/Rect .*\/ANN) pdfmark\n/gm;
const INFORMATION = /^\[ ?((?:\/\w+ ?[(<].*\n)*\/DOCINFO) pdfmark$/m;
const COMMENT = /^%%(\w+): (.*)$/gm;
/** These follow from the pages. */
const LAYOUT_COMMENT = /^(Pages|DocumentMedia|\w*BoundingBox)$/;

function targetOf(link: Dictionary): string {
  const action = link.get('Action');
  return action instanceof Map ? textOf(action.get('URI')) : `page ${textOf(link.get('Page'))}`;
}

export function readPostScript(bytes: Buffer, neutral: Neutraliser): Reading {
  const text = neutral(bytes.toString('latin1'));
  if (!text.startsWith('%!PS')) throw new Error('it does not start with %!PS');
  if (!/%%EOF\s*$/.test(text.slice(-16))) throw new Error('it does not end with %%EOF');
  const [head, ...pages] = text.split(/^%%Page: /m);
  const comments = new Map([...head.matchAll(COMMENT)].map(([, key, value]) => [key, value]));
  if (/^\d+$/.test(comments.get('Pages') ?? '') && Number(comments.get('Pages')) !== pages.length)
    throw new Error('it miscounts its pages');
  const information = new Scanner(INFORMATION.exec(head)?.[1] ?? '/DOCINFO');
  const links = pages.map((page) =>
    [...page.matchAll(LINK)].map(([, link]) => new Scanner(link).entriesUntil('/ANN')),
  );
  const drawings = pages.map((page) => page.replace(LINK, ''));
  const sizeOf = (page: string): string[] =>
    /\/PageSize \[(.*?)\]/.exec(page)?.[1].split(' ') ?? [comments.get('BoundingBox') ?? ''];
  const metadata = [
    ...[...comments].filter(([key]) => !LAYOUT_COMMENT.test(key)),
    ...[...information.entriesUntil('/DOCINFO')].map(([key, value]) => [key, textOf(value)]),
  ];
  return {
    content: [text],
    parts: {
      drawing: drawings,
      fonts: [head.replace(COMMENT, '').replace(INFORMATION, '')],
      areas: links.flatMap((onPage, page) =>
        onPage.map((link) => `${page} ${textOf(link.get('Rect'))}`),
      ),
    },
    facts: {
      pages: drawings.map((page) => pageFact(sizeOf(page), PAINTING.test(page))),
      metadata: [...new Set(metadata.map((entry) => entry.join(': ')))],
      links: links.flat().map(targetOf),
    },
  };
}
