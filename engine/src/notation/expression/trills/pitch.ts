import { Interval, LEFT, RIGHT, X } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  O,
  P,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import {
  addElement,
  addSupport,
  groupHeight,
  groupWidth,
  heightFromStencil,
  staffPositionOffset,
  xAlignedSide,
} from '../../../layout/index.ts';
import { M, type Pitch } from '../../../music/index.ts';
import { Pair, T, as, cons, isEqual, toArray } from '../../../scheme/index.ts';
import { accidentalDefaults, barOf } from '../../notes/accidentals/index.ts';
import { printHead } from '../../notes/note-heads/index.ts';
import { parenthesisGlyphs, printParentheses } from '../../notes/parentheses/index.ts';
import { flagOf } from '../../notes/stems/index.ts';

const FONT_SIZE = -4;

const GROUP: GrobType = defineGrob({
  name: 'TrillPitchGroup',
  description: 'The small note, in parentheses, that shows the other pitch of a trill.',
  kind: 'item',
  interfaces: ['axis-group-interface', 'side-position-interface'],
  defaults: () => ({
    axes: [X],
    direction: RIGHT,
    horizonPadding: 0.1,
    minimumSpace: 2.5,
    padding: 0.3,
    sideAxis: X,
    XExtent: groupWidth,
    XOffset: xAlignedSide,
    YExtent: callback(
      'trill-pitch-group::pure-height',
      P.YExtent,
      groupHeight.compute,
      (group, start, end) => group.yParent?.pureHeight(group.yParent, start, end) ?? Interval.EMPTY,
    ),
  }),
});

const HEAD: GrobType = defineGrob({
  name: 'TrillPitchHead',
  description: "The head of a trill's pitch.",
  kind: 'item',
  interfaces: [
    'font-interface',
    'ledgered-interface',
    'pitched-trill-interface',
    'rhythmic-head-interface',
    'staff-symbol-referencer-interface',
  ],
  defaults: () => ({
    durationLog: 2,
    fontSize: FONT_SIZE,
    parenthesisFriends: ['accidental-grob'],
    stencil: printHead,
    YExtent: heightFromStencil,
    YOffset: staffPositionOffset,
  }),
});

const ACCIDENTAL: GrobType = defineGrob({
  name: 'TrillPitchAccidental',
  description: "The accidental of a trill's pitch.",
  kind: 'item',
  interfaces: [
    'accidental-interface',
    'accidental-switch-interface',
    'font-interface',
    'inline-accidental-interface',
    'side-position-interface',
    'trill-pitch-accidental-interface',
  ],
  defaults: () => {
    const { glyphName, stencil, YExtent } = accidentalDefaults();
    return {
      direction: LEFT,
      fontSize: FONT_SIZE,
      glyphName,
      padding: 0.2,
      sideAxis: X,
      stencil,
      XOffset: xAlignedSide,
      YExtent,
    };
  },
});

const PARENTHESES: GrobType = defineGrob({
  name: 'TrillPitchParentheses',
  description: "The parentheses round a trill's pitch.",
  kind: 'item',
  interfaces: ['font-interface', 'parentheses-interface', 'pitched-trill-interface'],
  defaults: () => ({
    fontSize: FONT_SIZE,
    padding: 0.3,
    stencil: printParentheses,
    stencils: parenthesisGlyphs,
    YExtent: heightFromStencil,
  }),
});

export const TRILL_PITCH_GROBS: readonly GrobType[] = [GROUP, HEAD, ACCIDENTAL, PARENTHESES];

class PitchedTrillEngraver extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private group: Grob | undefined = undefined;
  private supports: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    const support = (grob: Grob): void => void this.supports.push(grob);
    return {
      'note-head-interface': support,
      'dots-interface': support,
      'stem-interface': support,
      'trill-spanner-interface': ({ event }) => {
        const pitch = event?.get(M.pitch);
        if (event && pitch) this.engrave(event, pitch);
      },
    };
  }

  override stopTimestep(): void {
    const { group } = this;
    if (group) {
      const flags = this.supports.flatMap((support) => flagOf(support) ?? []);
      for (const support of [...this.supports, ...flags]) addSupport(group, support);
    }
    this.group = undefined;
    this.supports = [];
  }

  private engrave(event: StreamEvent, pitch: Pitch): void {
    const head = this.make(HEAD, event);
    head.set(P.staffPosition, pitch.steps + this.number(C.middleCPosition));
    const group = (this.group = this.make(GROUP, event));
    group.yParent = head;
    addElement(group, head);
    const parentheses = this.make(PARENTHESES, head);
    parentheses.xParent = parentheses.yParent = head;
    parentheses.add(O.elements, head);
    addElement(group, parentheses);
    if (!event.get(M.forceAccidental) && this.isInForce(pitch)) return;
    const accidental = this.make(ACCIDENTAL, event);
    accidental.set(P.alteration, pitch.alteration);
    accidental.yParent = head;
    addSupport(accidental, head);
    head.set(O.accidentalGrob, accidental);
    addElement(group, accidental);
  }

  /** The accidental is left out only if the same sharp or flat has stood earlier in this bar. */
  private isInForce({ octave, step, alteration }: Pitch): boolean {
    const entry = toArray(this.get(C.localAlterations)).find(
      (each) => each instanceof Pair && isEqual(each.car, cons(octave, step)),
    );
    const [, earlier, bar] = toArray(entry);
    const isSame = as(T.number, earlier) === alteration.toNumber();
    return isSame && !alteration.isZero && bar === barOf(this.context);
  }
}

export const PITCHED_TRILL_ENGRAVER: EngraverType = defineEngraver(
  'Pitched_trill_engraver',
  'Shows the other pitch of a trill after its note.',
  PitchedTrillEngraver,
  { Voice: 30, TabVoice: false },
);
