import { X, Y } from '../../../base/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport, sideAxis } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { SCRIPT, defineScript } from './script.ts';

/** A `^` or `_` in the input overrules the grob's own direction. */
export function followDirection(grob: Grob, event: StreamEvent): void {
  const direction = event.get(M.direction);
  if (direction) grob.set(P.direction, direction);
}

export function makeScript(engraver: Engraver, event: StreamEvent, index: number): Grob {
  const script = engraver.make(SCRIPT, event);
  defineScript(script, engraver.context, event.get(M.articulationType) ?? '', index);
  followDirection(script, event);
  return script;
}

/** A script beside its head never moves for a slur. The slurs of its voice must know that in time. */
export function settleWithSlurs(script: Grob): void {
  if (sideAxis(script) === X) script.set(P.avoidSlur, 'inside');
}

class ScriptEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private events: StreamEvent[] = [];
  private scripts: Grob[] = [];

  override listeners(): Listeners {
    return {
      'articulation-event': (event) => {
        // Combined parts often both have the same articulation.
        const type = event.get(M.articulationType);
        if (this.events.every((each) => each.get(M.articulationType) !== type)) {
          this.events.push(event);
        }
      },
    };
  }

  override processMusic(): void {
    for (const event of this.events) {
      this.scripts.push(makeScript(this, event, this.scripts.length));
    }
  }

  override acknowledgers(): Acknowledgers {
    return {
      'stem-interface': (stem) => {
        for (const script of this.scripts) script.set(O.directionSource, stem);
        this.support(stem);
      },
      'rhythmic-head-interface': (head) => {
        if (!head.event) return;
        for (const script of this.scripts) if (sideAxis(script) === X) script.yParent ??= head;
        this.support(head);
      },
      'note-column-interface': (column) => {
        for (const script of this.scripts) if (sideAxis(script) === Y) script.xParent ??= column;
      },
      'stem-tremolo-interface': this.support,
      'inline-accidental-interface': this.support,
      'tie-interface': this.support,
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'tie-interface': this.support };
  }

  override stopTimestep(): void {
    this.scripts.forEach(settleWithSlurs);
    this.events = [];
    this.scripts = [];
  }

  private readonly support = (grob: Grob): void => {
    for (const script of this.scripts) addSupport(script, grob);
  };
}

export const SCRIPT_ENGRAVER: EngraverType = defineEngraver(
  'Script_engraver',
  'Makes articulations and ornaments.',
  ScriptEngraver,
  { Voice: 370, Dynamics: 40 },
);
