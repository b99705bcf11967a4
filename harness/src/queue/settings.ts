// Apart from the protocol, so that the types of `burin/farm` need none of a Redis client's.
export interface QueueSettings {
  url: string;
  /** How long to go on without any worker, or without an answer from Redis. */
  waitSeconds: number;
}
