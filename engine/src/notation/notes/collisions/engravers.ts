import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { addElement, xParentPositioning } from '../../../layout/index.ts';
import { type Moment, keepSounding } from '../../../music/index.ts';
import { NOTE_COLLISION } from './note-collision.ts';
import { REST_COLLISION, addToRestCollision } from './rest-collision.ts';

class CollisionEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private columns: Grob[] = [];
  private collision: Grob | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        if (column.get(O.rest) || column.xParent || column.get(P.ignoreCollision)) return;
        this.columns.push(column);
      },
    };
  }

  override processAcknowledged(): void {
    if (this.collision || this.columns.length < 2) return;
    this.collision = this.make(NOTE_COLLISION);
    for (const column of this.columns) {
      column.set(P.XOffset, xParentPositioning);
      addElement(this.collision, column);
    }
  }

  override stopTimestep(): void {
    this.columns = [];
    this.collision = undefined;
  }
}

export const COLLISION_ENGRAVER: EngraverType = defineEngraver(
  'Collision_engraver',
  'Puts the note columns of one moment into a collision, if there are several.',
  CollisionEngraver,
  { Staff: 160 },
);

interface Sounding {
  readonly column: Grob;
  readonly end: Moment;
}

class RestCollisionEngraver extends Engraver {
  private readonly notes: Sounding[] = [];
  private rests: Grob[] = [];
  private collision: Grob | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'note-column-interface': (column) => {
        if (column.get(O.rest)) this.rests.push(column);
        else this.notes.push({ column, end: eventEnd(column.event, this.now) });
      },
    };
  }

  override startTimestep(): void {
    if (this.notes.length > 0) keepSounding(this.notes, this.now);
  }

  override processAcknowledged(): void {
    const { rests, notes } = this;
    if (rests.length > 0 && rests.length + notes.length > 1) {
      this.collision ??= this.make(REST_COLLISION);
    }
  }

  override stopTimestep(): void {
    const { collision, rests } = this;
    if (rests.length === 0) return;
    const columns = [...rests, ...this.notes.map(({ column }) => column)];
    if (collision) for (const column of columns) addToRestCollision(collision, column);
    this.rests = [];
    this.collision = undefined;
  }
}

export const REST_COLLISION_ENGRAVER: EngraverType = defineEngraver(
  'Rest_collision_engraver',
  'Sets each new rest against the other new rests, and the notes that are still sounding.',
  RestCollisionEngraver,
  { Staff: 180 },
);
