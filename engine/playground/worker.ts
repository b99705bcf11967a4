// Engraving happens here, so that typing never waits for it and a run can be stopped.
import { type BrowserResult, Edition, engrave } from '../src/browser/index.ts';
import {
  type Download,
  FILE_NAME,
  type Job,
  type Message,
  type Outcome,
  type Report,
  failure,
} from './protocol.ts';

const MAX_MESSAGES = 100;
const MAX_MESSAGE_LENGTH = 2000;

/** Gives each score a `\midi` block, for a text that has none. */
const PLAY_ALL = `#(let ((engrave toplevel-book-handler))
  (define (play book)
    (for-each (lambda (score) (ly:score-add-output-def! score #{ \\midi { } #}))
              (filter ly:score? (ly:book-scores book)))
    (for-each play (ly:book-book-parts book)))
  (set! toplevel-book-handler (lambda (book) (play book) (engrave book))))`;

const edition = new Edition({ fileName: FILE_NAME });

function shortened(text: string): string {
  return text.length > MAX_MESSAGE_LENGTH ? `${text.slice(0, MAX_MESSAGE_LENGTH)}…` : text;
}

/** Errors come first, so that no flood of other messages can push one out. */
function messagesOf({ diagnostics, printed }: BrowserResult): Message[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const others = diagnostics.filter(({ severity }) => severity !== 'error');
  const messages: Message[] = [...errors, ...others.slice(0, MAX_MESSAGES)]
    .slice(0, MAX_MESSAGES)
    .map(({ severity, message, place }) => ({
      severity,
      text: shortened(message),
      spot: place?.file === FILE_NAME ? { line: place.line, column: place.column } : undefined,
    }));
  const more = diagnostics.length - messages.length;
  if (more > 0) messages.push({ severity: 'message', text: `… and ${more} more messages` });
  if (printed.trim()) messages.push({ severity: 'message', text: shortened(printed.trim()) });
  return messages;
}

async function preview(text: string): Promise<Outcome> {
  const result = await edition.engrave(text);
  const pages = result.pages.flatMap(({ svg, width, height }) =>
    svg ? [{ svg, width, height }] : [],
  );
  return { ok: result.ok, messages: messagesOf(result), pages, files: [] };
}

async function download(text: string, format: Download, settings: string = ''): Promise<Outcome> {
  const result = await engrave(text, {
    fileName: FILE_NAME,
    formats: format === 'midi' ? [] : [format],
    options: { 'point-and-click': false },
    settings,
  });
  const files = result.files.filter((file) => file.format === format).map(({ bytes }) => bytes);
  if (format === 'midi' && files.length === 0 && !settings) return download(text, format, PLAY_ALL);
  return { ok: result.ok, messages: messagesOf(result), pages: [], files };
}

function report(news: Report): void {
  postMessage(news);
}

addEventListener('message', ({ data: job }: MessageEvent<Job>) => {
  report('started');
  const outcome = job.download ? download(job.text, job.download) : preview(job.text);
  outcome.then(report, (error: unknown) => report(failure(String(error))));
});
