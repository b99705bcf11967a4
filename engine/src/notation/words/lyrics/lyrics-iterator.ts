import { Rational } from '../../../base/index.ts';
import { type Context, MusicIterator, findBelow } from '../../../interpret/index.ts';
import { M, type Moment, musicLength } from '../../../music/index.ts';
import { isInMelisma } from './singer.ts';
import { withoutForm } from './sung-words.ts';
import { C } from './words.ts';

/** `\lyricsto`: plays one syllable for each note of a voice that is not within a melisma. */
export class LyricsIterator extends MusicIterator {
  private words: MusicIterator | undefined = undefined;
  private voice: Context | undefined = undefined;
  /** The latest moment at which the voice started a note. */
  private sungAt: Moment | undefined = undefined;
  /** A syllable that fell on a grace note waits for the main note. */
  private isWaiting = false;
  private length: Rational = Rational.ZERO;
  private hasFoundVoice = false;
  private readonly hear = (): void => {
    this.sungAt = this.context.now;
  };

  override get followsOthers(): boolean {
    return this.words !== undefined && !this.words.isDone;
  }

  start(context: Context): void {
    const element = this.music.get(M.element);
    this.words =
      element &&
      context.interpretation.iterate(withoutForm(context.cx, element), context, Rational.ZERO);
    if (element) this.length = musicLength(element).main;
    this.context = this.words?.context ?? context;
    this.follow();
    context.interpretation.whenContextMade(() => this.follow());
  }

  process(): void {
    // With no syllable left there is nothing to wait for, and the line can end in this very moment.
    if (this.words?.pending.main.equals(this.length)) this.sing();
    this.context.interpretation.afterMusic(() => this.sing());
  }

  override quit(): void {
    const element = this.music.get(M.element);
    if (this.words && !this.hasFoundVoice && element && !musicLength(element).isZero) {
      const name = `${this.music.get(M.associatedContextType) ?? 'Voice'} = ${this.voiceName}`;
      this.context.cx.diagnostics.warning(`cannot find context: ${name}`, this.music.origin);
    }
    this.voice?.group.unlisten(this.hear);
    this.words?.quit();
    this.words = undefined;
    super.quit();
  }

  private get lyrics(): Context {
    return this.words?.context ?? this.context;
  }

  private get voiceName(): string {
    return this.lyrics.get(C.associatedVoice) ?? this.music.get(M.associatedContext) ?? '';
  }

  /** Listens to the voice that the lyrics now name, as soon as there is one. */
  private follow(): void {
    const id = this.voiceName;
    if (!this.words || (this.voice?.id === id && !this.voice.hasEnded)) return;
    const isRenamed = this.lyrics.get(C.associatedVoice) !== undefined;
    const type = isRenamed
      ? this.lyrics.get(C.associatedVoiceType)
      : this.music.get(M.associatedContextType);
    const found = findBelow(this.context.interpretation.global, { type: type ?? 'Voice', id });
    if (!found || found === this.voice) return;
    this.voice?.group.unlisten(this.hear);
    this.voice = found;
    this.hasFoundVoice = true;
    found.group.listen('melodic-event', this.hear);
  }

  private sing(): void {
    const { voice, words, lyrics } = this;
    const { now } = lyrics;
    if (!voice || !words || words.isDone || this.sungAt !== now) return;
    const isHeld = !lyrics.get(C.ignoreMelismata) && isInMelisma(voice);
    if (isHeld && !this.isWaiting) return;
    this.isWaiting = now.isGrace && !lyrics.get(C.includeGraceNotes);
    if (this.isWaiting) return;
    words.process(words.pending);
    this.lyrics.set(C.associatedVoiceContext, voice);
    this.follow();
  }
}
