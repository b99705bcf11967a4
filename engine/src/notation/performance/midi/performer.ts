import { type Context, Engraver } from '../../../interpret/index.ts';
import { type Sound, type Take, takeOf } from './take.ts';
import type { Message } from './tracks.ts';

/** A message that still lacks its channel, which only the staff knows. */
export type ChannelMessage = (channel: number) => Message;

/** An engraver of sound. Performers hear of each other's notes, as engravers do of grobs. */
export abstract class Performer extends Engraver {
  protected readonly take: Take = takeOf(this.context);

  /** Told of each note that is played here or below, in the given voice. */
  hearSound?(sound: Sound, voice: Context): void;
  /** Takes a message into its track. Only the nearest such performer is asked. */
  transmit?(message: ChannelMessage, voice: Context): void;

  protected play(sound: Sound): void {
    let isTaken = false;
    for (const performer of this.audience()) {
      if (!(isTaken && performer.transmit)) performer.hearSound?.(sound, this.context);
      isTaken ||= performer.transmit !== undefined;
    }
  }

  protected send(message: ChannelMessage): void {
    this.audience()
      .find((performer) => performer.transmit)
      ?.transmit?.(message, this.context);
  }

  /** The performers here and above that hear or take anything. */
  private audience(): Performer[] {
    const found: Performer[] = [];
    const known = this.context.interpretation.sheet.use(hearersByContext);
    for (let context: Context | undefined = this.context; context; context = context.parent) {
      const { engravers } = context.group;
      let hearers = known.get(context);
      if (hearers?.among !== engravers.length) {
        known.set(
          context,
          (hearers = { among: engravers.length, all: engravers.filter(isHearer) }),
        );
      }
      for (const each of hearers.all) found.push(each);
    }
    return found;
  }
}

function isHearer(engraver: Engraver): engraver is Performer {
  return engraver instanceof Performer && (engraver.hearSound ?? engraver.transmit) !== undefined;
}

/** A context that is being made is still gaining engravers, so their number is noted too. */
function hearersByContext(): Map<Context, { among: number; all: readonly Performer[] }> {
  return new Map();
}
