import {
  type Channel,
  type Compilation,
  type Counters,
  HostRecord,
  type SourceFile,
} from '../../base/index.ts';
import { InkUnpacker } from '../../drawing/index.ts';
import type { System, Wanted } from '../system/draw-system.ts';
import {
  type Answer,
  type Order,
  type Placing,
  type Results,
  type SentSystem,
  type Step,
  receivedSystem,
} from './messages.ts';

type Received = Omit<Results, 'draw'> & { draw: System };

/** The main thread's line to one assistant. Answers wait here until they are asked for. */
export class Liaison {
  private readonly answers = new Map<string, Received[Step] | undefined>();
  private readonly placings: Placing[] = [];
  private readonly unpacker: InkUnpacker<string>;

  constructor(
    private readonly cx: Compilation,
    private readonly channel: Channel<Order, Answer>,
    findFile: (key: string) => SourceFile | undefined,
  ) {
    this.unpacker = new InkUnpacker(findFile);
  }

  send(order: Order): void {
    this.channel.send(order);
  }

  /**
   * Nothing if the step is left to this thread, or the assistant has ended. The `reminder` is sent
   * if the answer has to be waited for.
   */
  result<Name extends Step>(
    step: Name,
    score: number,
    line: number = 0,
    reminder?: Order,
  ): Received[Name] | undefined {
    const { answers, channel } = this;
    const name = `${step} ${score} ${line}`;
    const read = (next: () => Answer | undefined): void => {
      for (let answer; !answers.has(name) && (answer = next());) this.file(answer);
    };
    this.cx.profile.time('waiting', () => {
      read(() => channel.poll());
      if (reminder && !answers.has(name)) channel.send(reminder);
      read(() => channel.receive());
    });
    const result = answers.get(name);
    answers.delete(name);
    return result as Received[Name] | undefined;
  }

  place(placing: Placing): void {
    this.placings.push(placing);
  }

  /** With the first system of a page, all of them are asked for. */
  drawn(score: number, line: number, wanted: Wanted): System | undefined {
    const placings = this.placings.splice(0);
    if (placings.length > 0) this.send({ kind: 'draw', placings, wanted });
    return this.result('draw', score, line);
  }

  private file({ step, score, line, result, spent }: Answer): void {
    const { counters, host } = this.cx;
    if (spent) {
      for (const name of Object.keys(counters) as (keyof Counters)[])
        counters[name] += spent.counters[name];
      HostRecord.repeat(spent.queries, host);
    }
    const isSystem = step === 'draw' && result !== undefined;
    const received = isSystem ? this.unpack(result as SentSystem) : (result as Received[Step]);
    this.answers.set(`${step} ${score} ${line}`, received);
  }

  private unpack(sent: SentSystem): System | undefined {
    const ink = this.unpacker.unpack(sent.parcel);
    return ink && receivedSystem(sent, ink);
  }
}
