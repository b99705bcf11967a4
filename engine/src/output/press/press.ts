import {
  type Channel,
  type Compilation,
  Slot,
  type SourceFile,
  type Threads,
  once,
} from '../../base/index.ts';
import { type Detail, InkPacker } from '../../drawing/index.ts';
import type { Picture } from '../picture.ts';
import { type PngSetting, writePng } from '../png/png.ts';
import type { Links } from '../links.ts';
import { writeSvg } from '../svg.ts';
import type { Answer, Order, Product, SentFile, SentPicture } from './orders.ts';

/** Gives a product, and waits for it if need be. */
export type Later<Value> = () => Value;

/** It stands apart, so that the value keeps nothing else alive. */
export function ready<Value>(value: Value): Later<Value> {
  return () => value;
}

/** What giving work away saves, in milliseconds. */
const SAVING = { svgPage: 2.5, megapixel: 10, streamedMegabyte: 12 };
/**
 * A thread is started for so many pages, if they save so many milliseconds. The last spare core
 * takes more, as V8 compiles on it for the first seconds.
 */
const REPAYING = { pages: 8, saving: 100, onLastCore: 500 };
/** While the thread has this many orders, further pages are painted here. */
const MOST_ORDERS = 4;

/** One order. Its picture is held until the product has come, in case the thread fails. */
class Ticket {
  product: Product | undefined = undefined;

  constructor(private work: (() => Product) | undefined) {}

  settle(product: Product | undefined): void {
    this.product = product ?? this.work?.();
    this.work = undefined;
  }
}

/** The places in an upgraded or a renumbered file cannot be told from its text. */
function sentFile({ name, text, saved, renumbering }: SourceFile): SentFile | undefined {
  return saved || renumbering.by !== 0 ? undefined : { name, text };
}

/** Paints and compresses pages: on another thread if that repays and it has room, or else here. */
class Press {
  private pageCount = 0;
  private thread: Channel<Order, Answer> | undefined = undefined;
  private state: 'starting' | 'up' | 'ended' = 'starting';
  private readonly tickets: Ticket[] = [];
  private readonly packer = once(() => new InkPacker(sentFile));

  constructor(private readonly cx: Compilation) {}

  /** Learns that so many more pages are to come. */
  expect(pages: number): void {
    this.pageCount += pages;
  }

  deflate(bytes: Uint8Array): Later<Uint8Array> {
    const saving = (SAVING.streamedMegabyte * bytes.length) / 1e6;
    const order = (): Order => ({ kind: 'stream', bytes });
    return this.make(saving, order, () => this.cx.host.deflate(bytes, 'text'));
  }

  png(picture: Picture, setting: PngSetting): Later<Uint8Array> {
    const saving = (SAVING.megapixel * setting.width * setting.height) / 1e6;
    const order = (): Order | undefined => {
      const sent = this.pack(picture, 'look');
      return sent && { kind: 'png', picture: sent, setting };
    };
    return this.make(saving, order, () => writePng(this.cx.host, picture, setting));
  }

  svg(picture: Picture, links: Links): Later<string> {
    const order = (): Order | undefined => {
      const sent = this.pack(picture, 'linked');
      return sent && { kind: 'svg', picture: sent, links: links.wanted };
    };
    return this.make(SAVING.svgPage, order, () => writeSvg(this.cx, picture, links));
  }

  private pack({ ink, frame: { x, y }, scale }: Picture, detail: Detail): SentPicture | undefined {
    const parcel = this.packer().pack(ink, detail);
    return parcel && { parcel, frame: [x.lo, x.hi, y.lo, y.hi], scale };
  }

  private make<Value extends Product>(
    saving: number,
    write: () => Order | undefined,
    work: () => Value,
  ): Later<Value> {
    const order = this.hasRoom(saving) ? write() : undefined;
    if (!order) return ready(work());
    this.thread?.send(order, order.kind === 'stream' ? [] : [order.picture.parcel.numbers.buffer]);
    const ticket = new Ticket(work);
    this.tickets.push(ticket);
    return this.claim(ticket) as Later<Value>;
  }

  private claim(ticket: Ticket): Later<Product> {
    return () => {
      while (ticket.product === undefined) this.wait();
      return ticket.product;
    };
  }

  private repays(saving: number, threads: Threads): boolean {
    const total = this.pageCount * saving;
    if (this.pageCount < REPAYING.pages || total < REPAYING.saving) return false;
    return threads.spare > (total < REPAYING.onLastCore ? 1 : 0);
  }

  private hasRoom(saving: number): boolean {
    const { threads } = this.cx;
    const isPatient = this.cx.flag('wait-for-threads');
    if (threads && !this.thread && (isPatient ? threads.spare > 0 : this.repays(saving, threads)))
      this.thread = threads.start('pages');
    if (!this.thread) return false;
    for (let answer; (answer = this.thread.poll()) !== undefined;) this.take(answer);
    const isFree = (): boolean => this.state === 'up' && this.tickets.length < MOST_ORDERS;
    if (isPatient) while (!isFree() && this.state !== 'ended') this.wait();
    return isFree();
  }

  private wait(): void {
    const answer = this.cx.profile.time('waiting', () => this.thread?.receive());
    if (answer !== undefined) return this.take(answer);
    this.state = 'ended';
    for (const ticket of this.tickets.splice(0)) ticket.settle(undefined);
  }

  private take(answer: Answer): void {
    if (answer === true) this.state = 'up';
    else {
      this.cx.counters.sharedPages++;
      this.tickets.shift()?.settle(answer);
    }
  }
}

const PRESS = new Slot((cx) => new Press(cx), 'scratch');

export function pressOf(cx: Compilation): Pick<Press, keyof Press> {
  return cx.use(PRESS);
}
