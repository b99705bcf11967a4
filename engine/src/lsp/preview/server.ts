import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, resolve } from 'node:path';
import type { Diagnostic } from '../../base/index.ts';
import { realPath } from '../../node/file-host.ts';
import { LinkIndex, type Target, readLink } from './links.ts';

/** One engraving of a main file. */
export interface Showing {
  readonly path: string;
  /** The absolute paths that it read. A click can lead to no other. */
  readonly files: readonly string[];
  readonly pages: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Moves the editor. Gives false to leave the link to the browser. */
export type Reveal = (target: Target, link: string) => boolean;

const ASSETS: Readonly<Record<string, readonly [file: string, type: string]>> = {
  '': ['index.html', 'text/html'],
  'preview.js': ['preview.js', 'text/javascript'],
  'preview.css': ['preview.css', 'text/css'],
};

/** A score can put any attribute and link in its SVG. None of them can run, or fetch anything. */
const HEADERS = {
  'content-security-policy':
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; " +
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'same-origin',
  'cache-control': 'no-store',
};
const MAX_PROBLEMS = 50;

function sizeOf(svg: string): { width: number; height: number } {
  const [, width, height] = /width="([\d.]+)mm" height="([\d.]+)mm"/u.exec(svg) ?? [];
  return { width: Number(width), height: Number(height) };
}

function problemOf({ severity, message, place }: Diagnostic, folder: string): object {
  const where = place && `${basename(place.file)}:${place.line}:${place.column}`;
  const path = place && encodeURIComponent(resolve(folder, place.file)).replace(/%2F/gu, '/');
  const link =
    place && `textedit://${path}:${place.line}:${[...place.before].length}:${place.column}`;
  return { isError: severity === 'error', message, where, link };
}

/** Shows pages in a browser on this machine, and keeps them up to date. */
export class Preview {
  /** Other users of the machine can reach its port, but cannot guess this. */
  private readonly secret = randomBytes(16).toString('hex');
  private readonly server = createServer((request, response) => this.answer(request, response));
  private readonly listeners = new Set<ServerResponse>();
  /** The latest of each kind, for a page that is opened later. */
  private readonly events = new Map<string, string>();
  private showing: Showing | undefined;
  private pages = new Map<string, string>();
  private links: LinkIndex | undefined;
  private cursor: Target | undefined;

  constructor(private readonly reveal: Reveal) {}

  /** Gives its address. */
  async start(): Promise<string> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${this.port}/${this.secret}/`;
  }

  showWorking(): void {
    this.send('working', true);
  }

  /** Where an error leaves no pages, the last ones stay. */
  show(showing: Showing, folder: string = dirname(showing.path)): void {
    const { path, diagnostics } = showing;
    const hasFailed = diagnostics.some(({ severity }) => severity === 'error');
    const old = this.showing?.path === path ? this.showing : undefined;
    const isOutOfDate = hasFailed && showing.pages.length === 0 && Boolean(old?.pages.length);
    const { pages, files } = isOutOfDate && old ? old : showing;
    this.showing = { ...showing, pages, files: [...new Set([path, ...files, ...showing.files])] };
    this.links = undefined;
    const ids = pages.map((svg) => createHash('sha1').update(svg).digest('hex'));
    this.pages = new Map(ids.map((id, i) => [id, pages[i]]));
    this.send('score', {
      title: basename(path),
      pages: ids.map((id, i) => ({ id, ...sizeOf(pages[i]) })),
      problems: diagnostics.slice(0, MAX_PROBLEMS).map((each) => problemOf(each, folder)),
      problemCount: diagnostics.length,
      isOutOfDate,
    });
    this.send('working', false);
    if (this.cursor) this.follow(this.cursor);
  }

  follow(cursor: Target): void {
    this.cursor = cursor;
    this.links ??= new LinkIndex(this.showing?.pages ?? []);
    this.send('cursor', this.links.near(cursor) ?? null);
  }

  private get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  private send(kind: string, data: unknown): void {
    const event = `event: ${kind}\ndata: ${JSON.stringify(data)}\n\n`;
    this.events.delete(kind);
    this.events.set(kind, event);
    for (const listener of this.listeners) listener.write(event);
  }

  /** Another site's page has its own Origin, or, if it points its name at this machine, its own Host. */
  private isOwn({ headers: { host = '', origin }, method }: IncomingMessage): boolean {
    const isLoopback = [`127.0.0.1:${this.port}`, `localhost:${this.port}`].includes(host);
    return isLoopback && (origin === undefined ? method === 'GET' : origin === `http://${host}`);
  }

  private answer(request: IncomingMessage, response: ServerResponse): void {
    const reply = (status: number, type: string = 'text/plain'): ServerResponse =>
      response.writeHead(status, { ...HEADERS, 'content-type': `${type}; charset=utf-8` });
    if (!this.isOwn(request)) return void reply(403).end('Forbidden\n');
    const [, secret, name, query] = /^\/(\w+)\/([^?]*)\??(.*)$/u.exec(request.url ?? '') ?? [];
    const route = secret === this.secret ? `${request.method} ${name}` : '';
    if (route === 'POST reveal') {
      reply(this.click(new URLSearchParams(query).get('link') ?? '')).end();
    } else if (route === 'GET events') {
      reply(200, 'text/event-stream').write(`retry: 2000\n\n${[...this.events.values()].join('')}`);
      this.listeners.add(response.on('close', () => this.listeners.delete(response)));
    } else if (route.startsWith('GET ') && Object.hasOwn(ASSETS, name)) {
      const [file, type] = ASSETS[name];
      reply(200, type).end(readFileSync(new URL(`../preview/${file}`, import.meta.url)));
    } else if (route.startsWith('GET ') && this.pages.has(name))
      reply(200).end(this.pages.get(name));
    else reply(404).end('Not found\n');
  }

  /** Gives the status. */
  private click(link: string): number {
    const target = readLink(link);
    const real = target && realPath(target.path);
    if (!target || !this.showing?.files.some((file) => realPath(file) === real)) return 404;
    return this.reveal(target, link) ? 204 : 501;
  }
}
