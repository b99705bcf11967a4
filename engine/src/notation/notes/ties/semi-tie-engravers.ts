import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
} from '../../../interpret/index.ts';
import { type EventClass, M } from '../../../music/index.ts';
import {
  LAISSEZ_VIBRER_COLUMN,
  LAISSEZ_VIBRER_TIE,
  REPEAT_TIE,
  REPEAT_TIE_COLUMN,
} from './grobs.ts';
import { O } from './words.ts';

class SemiTieEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private event: StreamEvent | undefined = undefined;
  private column: Grob | undefined = undefined;

  constructor(
    context: Context,
    private readonly eventClass: EventClass,
    private readonly tieType: GrobType,
    private readonly columnType: GrobType,
  ) {
    super(context);
  }

  override listeners(): Listeners {
    return { [this.eventClass]: (event: StreamEvent) => (this.event = event) };
  }

  override acknowledgers(): Acknowledgers {
    return { 'note-head-interface': (head) => this.addTie(head) };
  }

  override stopTimestep(): void {
    this.event = this.column = undefined;
  }

  private addTie(head: Grob): void {
    const cause = this.event ?? head.event?.articulations.find((each) => each.is(this.eventClass));
    if (!cause) return;
    this.column ??= this.make(this.columnType, cause);
    const tie = this.make(this.tieType, cause);
    const direction = cause.get(M.direction);
    if (direction) tie.set(P.direction, direction);
    tie.set(O.noteHead, head);
    tie.yParent = this.column;
    this.column.add(O.ties, tie);
  }
}

export const SEMI_TIE_ENGRAVERS: readonly EngraverType[] = [
  {
    name: 'Laissez_vibrer_engraver',
    description: 'Makes ties that lead to no note.',
    turns: { Voice: 110 },
    create: (context) =>
      new SemiTieEngraver(
        context,
        'laissez-vibrer-event',
        LAISSEZ_VIBRER_TIE,
        LAISSEZ_VIBRER_COLUMN,
      ),
  },
  {
    name: 'Repeat_tie_engraver',
    description: 'Makes ties that come from no note.',
    turns: { Voice: 120 },
    create: (context) =>
      new SemiTieEngraver(context, 'repeat-tie-event', REPEAT_TIE, REPEAT_TIE_COLUMN),
  },
];
