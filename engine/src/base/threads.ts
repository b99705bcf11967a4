/** One end of a line between two threads. What is sent is plain data, and is copied. */
export interface Channel<Out, In> {
  /** The buffers that are `moved` are not copied, and are of no more use here. */
  send(message: Out, moved?: readonly ArrayBuffer[]): void;
  /** The next message, if it has come. */
  poll(): In | undefined;
  /** Waits for the next message. Nothing once the other thread has ended. */
  receive(): In | undefined;
}

/** What a thread is started for: to paint pages, or to lay out scores of the same text. */
export type Duty = 'pages' | 'scores';

/** The other threads that one compilation may have. */
export interface Threads {
  /** How many more may be started. */
  readonly spare: number;
  /** It takes a while to come up, and nothing waits for that. */
  start<Order, Answer>(duty: Duty): Channel<Order, Answer>;
  /** Ends them all, and gives the reasons of those that had failed. */
  stop(): string[];
}
