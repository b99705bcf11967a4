import { CENTER, LEFT, RIGHT } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { boundDetails } from '../line-spanners/index.ts';
import { headLineDefaults } from './glissando.ts';
import { C } from './words.ts';

export const VOICE_FOLLOWER: GrobType = defineGrob({
  name: 'VoiceFollower',
  description: 'A line that leads the eye where a voice moves to another staff.',
  kind: 'spanner',
  interfaces: ['line-interface', 'line-spanner-interface'],
  defaults: () => ({
    ...headLineDefaults(),
    boundDetails: boundDetails({
      left: { 'attach-dir': CENTER, padding: 1.5 },
      right: { 'attach-dir': CENTER, padding: 1.5 },
    }),
    crossStaff: true,
  }),
});

class NoteHeadLineEngraver extends Engraver {
  private lastHead: Grob | undefined = undefined;
  private line: Grob | undefined = undefined;
  private lastStaff: Context | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-head-interface': (head) => {
        const staff = this.context.parent;
        if (this.lastHead && staff !== this.lastStaff && this.get(C.followVoice)) {
          this.line = this.make(VOICE_FOLLOWER, head);
          this.line.setBound(LEFT, this.lastHead);
        }
        // In a chord, the note that is written last stands for the voice.
        this.line?.setBound(RIGHT, head);
        this.lastHead = head;
        this.lastStaff = staff;
      },
    };
  }

  override stopTimestep(): void {
    this.line = undefined;
  }
}

export const NOTE_HEAD_LINE_ENGRAVER: EngraverType = defineEngraver(
  'Note_head_line_engraver',
  'Draws a line across a change of staff, if `followVoice` is set.',
  NoteHeadLineEngraver,
  { Voice: 130, DrumVoice: false },
);
