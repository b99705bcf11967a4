import { z } from 'zod';
import { htmlDocument } from './document.ts';
import { escapeMarkup } from './markup.ts';
import { printable } from './printable.ts';
import { plural } from './wording.ts';

export const LIBRARY_FORMAT = 1;

const piece = z.object({
  id: z.string(),
  title: z.string().optional(),
  composer: z.string().optional(),
  /** What was written for the piece, relative to the output folder. */
  files: z.array(z.string()),
  failure: z.string().optional(),
  log: z.string().optional(),
});

/** The result file of `burin-farm build`. */
export const libraryResultSchema = z.object({
  format: z.literal(LIBRARY_FORMAT),
  pieces: z.array(piece),
});

export type Piece = z.infer<typeof piece>;
export type LibraryResult = z.infer<typeof libraryResultSchema>;

function link(file: string): string {
  const address = file.split('/').map(encodeURIComponent).join('/');
  const name = file.slice(file.lastIndexOf('/') + 1);
  return `<a href="${escapeMarkup(address)}">${escapeMarkup(name)}</a>`;
}

function pieceRow({ id, title = '', composer = '', files }: Piece): string {
  const cells = [...[id, title, composer].map(escapeMarkup), files.map(link).join(' ')];
  return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}

function failureEntry({ id, failure = '', log = '' }: Piece): string {
  const summary = `<b>${escapeMarkup(id)}</b> ${escapeMarkup(failure)}`;
  return `<details><summary>${summary}</summary><pre>${escapeMarkup(log)}</pre></details>`;
}

export function libraryPage({ pieces }: LibraryResult): string {
  const built = pieces.filter((each) => each.failure === undefined && each.files.length > 0);
  const failed = pieces.filter((each) => each.failure !== undefined);
  const failures = `<h2 class="bad">${plural(failed.length, 'failure')}</h2>
${failed.map(failureEntry).join('\n')}`;
  const body = `<main>
<h1>Library</h1>
${failed.length > 0 ? failures : ''}
<h2>${plural(built.length, 'piece')}</h2>
<table>
<tr><th>Source</th><th>Title</th><th>Composer</th><th>Files</th></tr>
${built.map(pieceRow).join('\n')}
</table>
</main>`;
  return htmlDocument('Library', 'document.css', body);
}

/** One failure to a line. */
export function failureList({ pieces }: LibraryResult): string {
  return pieces
    .map(({ id, failure }) => (failure ? `${printable(`${id}.ly: ${failure}`)}\n` : ''))
    .join('');
}
