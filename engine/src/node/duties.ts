import { FatalError } from '../base/index.ts';
import { assist } from '../engrave.ts';
import { paintPages } from '../output/index.ts';
import { FileHost } from './file-host.ts';
import { PortChannel, type Task } from './threads.ts';

/** A file that asks for the time may read otherwise here than in the main thread. */
class ClocklessHost extends FileHost {
  override now(): never {
    throw new FatalError('this thread has no clock');
  }
}

/** The whole life of a thread that a compilation has started. */
export function doDuty({ duty, request, port, signals }: Task): void {
  const host = new ClocklessHost({
    ...request,
    options: { ...request.options, 'thread-count': 1 },
  });
  const channel = <Out, In>(): PortChannel<Out, In> =>
    new PortChannel(port, signals.answers, signals.orders, signals.hasEnded);
  if (duty === 'pages') paintPages(host, channel());
  else assist(request, host, channel());
}
