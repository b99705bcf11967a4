import { type Job, type Outcome, type Report, failure } from './protocol.ts';

/** A worker that is stopped loses its fonts and its speed, so a short run is left to end. */
const GRACE_MS = 1000;

interface Run {
  readonly job: Job;
  /** Takes nothing if the run was given up. Only its first call counts. */
  readonly settle: (outcome: Outcome | undefined) => void;
  startedAt?: number;
}

/** Runs one job at a time in a worker. A new job takes the place of the one before. */
export class Engraver {
  private worker: Worker | undefined = undefined;
  private running: Run | undefined = undefined;
  private waiting: Run | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  run(job: Job): Promise<Outcome | undefined> {
    return new Promise((settle) => {
      this.running?.settle(undefined);
      this.waiting?.settle(undefined);
      this.waiting = { job, settle };
      this.advance();
    });
  }

  stop(): void {
    this.waiting?.settle(undefined);
    this.waiting = undefined;
    this.abandon(undefined);
  }

  private abandon(outcome: Outcome | undefined): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome: Outcome | undefined): void {
    this.running?.settle(outcome);
    this.running = undefined;
    this.advance();
  }

  private advance(): void {
    clearTimeout(this.timer);
    const { running, waiting } = this;
    if (!waiting) return;
    if (!running) {
      [this.running, this.waiting] = [waiting, undefined];
      (this.worker ??= this.hire()).postMessage(waiting.job);
    } else if (running.startedAt !== undefined) {
      const left = running.startedAt + GRACE_MS - performance.now();
      this.timer = setTimeout(() => this.abandon(undefined), left);
    }
  }

  private hire(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data }: MessageEvent<Report>) => {
      if (worker !== this.worker || !this.running) return;
      if (data !== 'started') return this.finish(data);
      this.running.startedAt = performance.now();
      this.advance();
    });
    worker.addEventListener('error', ({ message }) => {
      if (worker === this.worker)
        this.abandon(failure(message || 'the engraver could not be loaded'));
    });
    return worker;
  }
}
