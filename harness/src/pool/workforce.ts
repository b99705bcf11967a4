import type { Setup } from '../adapters/adapter.ts';
import type { Outcome } from '../snapshot/snapshot.ts';

export type Deliver = (file: string, outcome: Outcome) => void;

/** Where cases are engraved: threads of this process, or workers behind a queue. */
export interface Workforce {
  /** How many batches it can usefully hold at once. */
  readonly lanes: number;
  /** Delivers one outcome for each file, whatever becomes of the engraver. */
  engrave(files: string[], setup: Setup, deliver: Deliver): Promise<void>;
  /** Engraves a case with no other in its batch; if `fresh`, in a thread that has seen no other. */
  engraveAlone(file: string, setup: Setup, fresh: boolean): Promise<Outcome>;
  close(): Promise<void>;
}
