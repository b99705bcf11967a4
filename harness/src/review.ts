// Serves a run's page on loopback, and lets that page alone approve and undo.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { z } from 'zod';
import {
  canApprove,
  type Decided,
  type ReviewSession,
  picturesOf,
  pictureType,
  reviewPage,
  type RunState,
  STALE_RUN,
  waitingPage,
} from '../../reports/src/index.ts';
import { Approver } from './approve.ts';
import type { Config } from './config.ts';
import { describeError } from './errors.ts';
import { Seats } from './lanes.ts';
import { isInside, parseJson } from './store/files.ts';
import { isLocked } from './store/lock.ts';
import { RunFolder } from './store/run-folder.ts';

const LOOPBACK = '127.0.0.1';
const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'cross-origin-resource-policy': 'same-origin',
};

/** A case can put script in its SVG, which must not run as this site's. */
const PICTURE_HEADERS = {
  'content-security-policy':
    "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:",
};

/** `startedAt` says which run the page shows, so that nothing is approved unseen. */
const decisionSchema = z.object({
  startedAt: z.string(),
  ids: z.array(z.string()),
  force: z.boolean().optional(),
});

interface Reply {
  status: number;
  type?: string;
  headers?: Record<string, string>;
  body: string | Buffer;
}

export interface ReviewServer {
  url: string;
  close(): Promise<void>;
}

function json(value: RunState | Decided): Reply {
  return { status: 200, type: 'application/json', body: JSON.stringify(value) };
}

class Review {
  private readonly token = randomBytes(24).toString('hex');
  /** The locks refuse a second holder, so requests take turns. */
  private readonly turns = new Seats(1);
  private pictures = new Set<string>();
  /** The result file is large, so it is read for `state` only when it is another. */
  private known?: { written: number; startedAt: string };

  constructor(
    private readonly config: Config,
    private readonly isForced: boolean,
  ) {}

  async answer(request: IncomingMessage): Promise<Reply> {
    const { host = '' } = request.headers;
    // Another name for this address is another site's, pointed here.
    if (![LOOPBACK, 'localhost'].some((name) => host === `${name}:${request.socket.localPort}`)) {
      return { status: 403, body: 'unknown host' };
    }
    const path = decodeURIComponent(new URL(request.url ?? '/', `http://${host}`).pathname).slice(
      1,
    );
    if (request.method === 'GET' && path === 'state') return json(await this.state());
    if (request.method === 'GET') return path === '' ? this.page() : this.picture(path);
    if (request.method !== 'POST' || (path !== 'approve' && path !== 'undo'))
      return { status: 404, body: 'not found' };
    if (!this.isOwnPage(request)) return { status: 403, body: 'only the review page may write' };
    return this.decide(path, await text(request));
  }

  async state(): Promise<RunState> {
    const { out } = this.config;
    const written = statSync(join(out, 'result.json'), { throwIfNoEntry: false })?.mtimeMs;
    if (written === undefined) return { isRunning: await isLocked(out) };
    if (this.known?.written !== written)
      this.known = { written, startedAt: new RunFolder(out).readResult().startedAt };
    return { startedAt: this.known.startedAt, isRunning: false };
  }

  private async page(): Promise<Reply> {
    const { startedAt } = await this.state();
    // A run holds the lock a little longer than it takes to write its result.
    const isRunning = await this.turns.take(() => isLocked(this.config.out));
    if (startedAt && !isRunning) return this.resultPage();
    return { status: 200, type: 'text/html', body: waitingPage(isRunning) };
  }

  async resultPage(): Promise<Reply> {
    const result = new RunFolder(this.config.out).readResult();
    this.pictures = new Set(result.cases.flatMap(picturesOf).map(({ file }) => file));
    const session = result.against ? undefined : await this.session();
    return {
      status: 200,
      type: 'text/html',
      body: reviewPage({ result, session, isServed: true }),
    };
  }

  private session(): Promise<ReviewSession> {
    return this.withApprover((approver) => {
      const entries = approver.result.cases.filter(canApprove);
      return {
        token: this.token,
        approved: entries.filter((entry) => approver.isApproved(entry)).map(({ id }) => id),
        staleness: entries.length > 0 ? approver.staleness(entries) : undefined,
      };
    });
  }

  private withApprover<T>(work: (approver: Approver) => T): Promise<T> {
    return this.turns.take(() => Approver.use(this.config, work));
  }

  private picture(path: string): Reply {
    const place = join(this.config.out, path);
    const file = this.pictures.has(path) && existsSync(place) && realpathSync(place);
    if (!file || !isInside(realpathSync(this.config.out), file))
      return { status: 404, body: 'not found' };
    return {
      status: 200,
      type: pictureType(path),
      headers: PICTURE_HEADERS,
      body: readFileSync(file),
    };
  }

  private isOwnPage({ headers }: IncomingMessage): boolean {
    const [given, token] = [
      Buffer.from(String(headers['x-review-token'])),
      Buffer.from(this.token),
    ];
    return (
      headers.origin === `http://${headers.host}` &&
      given.length === token.length &&
      timingSafeEqual(given, token)
    );
  }

  private async decide(action: 'approve' | 'undo', body: string): Promise<Reply> {
    const decision = decisionSchema.safeParse(parseJson(body)).data;
    if (!decision) return { status: 400, body: 'not a list of cases' };
    const ids = new Set(decision.ids);
    return this.withApprover((approver) => {
      const { cases, startedAt } = approver.result;
      if (startedAt !== decision.startedAt)
        return { status: 409, body: 'there is a newer run: reload the page' };
      const entries = cases.filter((entry) => ids.has(entry.id) && canApprove(entry));
      if (entries.length < ids.size)
        return { status: 400, body: 'not all of these cases can be approved' };
      const isAsked = action === 'approve' && !this.isForced && !decision.force;
      const staleness = isAsked && approver.staleness(entries);
      if (staleness) return { status: STALE_RUN, body: staleness };
      if (action === 'approve') approver.approve(entries, true);
      else approver.undo(entries);
      return json({
        approved: entries.filter((entry) => approver.isApproved(entry)).map(({ id }) => id),
      });
    });
  }
}

/** Port 0 is any free one. With `force`, the page approves a stale run without asking. */
export async function serveReview(
  config: Config,
  port: number = 0,
  force: boolean = false,
): Promise<ReviewServer> {
  const review = new Review(config, force);
  if (!(await review.state()).isRunning) await review.resultPage();
  const server = createServer(async (request, response) => {
    const {
      status,
      type = 'text/plain',
      headers,
      body,
    } = await review.answer(request).catch((error): Reply => ({
      status: error instanceof URIError ? 400 : 500,
      body: describeError(error),
    }));
    const charset = type.startsWith('text/') ? '; charset=utf-8' : '';
    response
      .writeHead(status, { ...HEADERS, ...headers, 'content-type': type + charset })
      .end(body);
  });
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
