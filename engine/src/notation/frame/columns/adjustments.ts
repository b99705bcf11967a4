import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  P,
  type StreamEvent,
  defineEngraver,
  showGrobsToFile,
  tweakGrob,
} from '../../../interpret/index.ts';
import { M, command, setProperty } from '../../../music/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  Sym,
  printValue,
  toArray,
} from '../../../scheme/index.ts';

const FONT_SIZES = { teeny: -3, tiny: -2, small: -1, normalsize: 0, large: 1, huge: 2 };

export const FONT_SIZE_COMMANDS: readonly Definition[] = Object.entries(FONT_SIZES).map(
  ([name, size]) => command(name, () => setProperty('Bottom', C.fontSize, size)),
);

class FontSizeEngraver extends Engraver {
  override acknowledgers(): Acknowledgers {
    return {
      'font-interface': (grob, maker) => {
        const size = maker.context === this.context ? this.get(C.fontSize) : 0;
        if (size) grob.set(P.fontSize, size + grob.number(P.fontSize));
      },
    };
  }
}

/** A tweak that names no grob is for what its event makes directly, and not for what follows. */
function tweakedPath(grob: Grob, key: Scm): string[] | undefined {
  const isDirect = grob.cause === grob.event;
  if (!(key instanceof Pair)) return isDirect ? [printValue(key)] : undefined;
  const applies = key.car instanceof Sym ? key.car.name === grob.name : isDirect;
  if (!applies) return undefined;
  return (key.cdr instanceof Pair ? toArray(key.cdr) : [key.cdr]).map((part) => printValue(part));
}

class TweakEngraver extends Engraver {
  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (grob) => {
        const tweaks = grob.event?.get(M.tweaks);
        if (tweaks === undefined) return;
        for (const tweak of toArray(tweaks)) {
          if (!(tweak instanceof Pair)) continue;
          const path = tweakedPath(grob, tweak.car);
          if (path) tweakGrob(grob, path, tweak.cdr);
        }
      },
    };
  }
}

class OutputPropertyEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private requests: StreamEvent[] = [];

  override listeners(): Listeners {
    return {
      'apply-output-event': (event) => {
        if (this.context.definition.isAlias(event.get(M.contextType) ?? '')) {
          showGrobsToFile(this.cx);
          this.requests.push(event);
        }
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'grob-interface': (grob, maker) => {
        for (const request of this.requests) {
          if ((request.get(M.symbol) ?? grob.name) !== grob.name) continue;
          request.get(M.procedure)?.apply(this.cx, [grob, maker.context, this.context]);
        }
      },
    };
  }

  override stopTimestep(): void {
    if (this.requests.length > 0) this.requests = [];
  }
}

export const ADJUSTING_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Font_size_engraver', 'Adds `fontSize` to the size of grobs.', FontSizeEngraver, {
    Staff: 60,
    RhythmicStaff: 20,
    Voice: 20,
    Dynamics: 90,
    Lyrics: 60,
    FretBoards: 50,
  }),
  defineEngraver('Tweak_engraver', 'Applies `\\tweak`.', TweakEngraver, { Score: 70 }),
  defineEngraver('Output_property_engraver', 'Applies `\\applyOutput`.', OutputPropertyEngraver, {
    Score: 60,
    StaffGroup: 60,
    Staff: 10,
    RhythmicStaff: 10,
    Voice: 40,
    Dynamics: 10,
    ChordNames: 10,
    ChordGrid: 10,
    FretBoards: 20,
  }),
];
