// What the thread that paints pages is asked for, and how it does that.
import { type Channel, Compilation, type Host, Interval, SourceFile } from '../../base/index.ts';
import type { OptionValue } from '../../base/index.ts';
import { InkUnpacker, type Parcel } from '../../drawing/index.ts';
import { Links } from '../links.ts';
import type { Picture } from '../picture.ts';
import { type PngSetting, writePng } from '../png/png.ts';
import { writeSvg } from '../svg.ts';

export type SentFile = Pick<SourceFile, 'name' | 'text'>;

export interface SentPicture {
  readonly parcel: Parcel<SentFile>;
  /** Left, right, bottom and top. */
  readonly frame: readonly number[];
  readonly scale: number;
}

export type Order =
  | { readonly kind: 'stream'; readonly bytes: Uint8Array }
  | { readonly kind: 'png'; readonly picture: SentPicture; readonly setting: PngSetting }
  | { readonly kind: 'svg'; readonly picture: SentPicture; readonly links: OptionValue };

export type Product = Uint8Array | string;

/** The first answer says that the thread is up. Each further one is the product of an order. */
export type Answer = Product | true;

/** The life of the thread. No order can give a message. */
export function paintPages(host: Host, channel: Channel<Answer, Order>): void {
  const unpacker = new InkUnpacker<SentFile>(({ name, text }) => new SourceFile(name, text));
  const unpack = ({ parcel, frame: [left, right, bottom, top], scale }: SentPicture): Picture => ({
    ink: unpacker.unpack(parcel),
    frame: { x: new Interval(left, right), y: new Interval(bottom, top) },
    scale,
    number: 0,
  });
  const fill = (order: Order): Product => {
    if (order.kind === 'stream') return host.deflate(order.bytes, 'text');
    if (order.kind === 'png') return writePng(host, unpack(order.picture), order.setting);
    const cx = new Compilation(host, { 'point-and-click': order.links });
    return writeSvg(cx, unpack(order.picture), new Links(cx));
  };
  channel.send(true);
  for (let order; (order = channel.receive());) channel.send(fill(order));
}
