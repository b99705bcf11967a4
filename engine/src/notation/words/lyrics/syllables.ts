import { CENTER, LEFT, type Location, RIGHT, X, interval } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobDefaults,
  type GrobType,
  type Listeners,
  O,
  P,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  BEGIN_OF_LINE_INVISIBLE,
  addSupport,
  alignedOnXParent,
  grobMarkup,
  groupExtent,
  heightFromStencil,
  printText,
  verticalSkylinesFromStencil,
} from '../../../layout/index.ts';
import { M, type Markup, isMarkup } from '../../../music/index.ts';
import { T, as, isEqual } from '../../../scheme/index.ts';
import { isInMelisma, singerOf, sungHead } from './singer.ts';
import { C } from './words.ts';

/** What `_` stands for: the syllable before goes on. */
const CONTINUATION = ' ';

const print = callback('lyric-text::print', P.stencil, (grob) => {
  const text = grob.get(P.text) ?? '';
  const isElided = as(T.string, text)?.includes('~');
  return grobMarkup(grob, isElided ? markup.tiedLyric.of(T.string.decode(text)) : text);
});

/** A note that is split at a bar line is sung as a melisma, so its syllable starts with it. */
const leftAtSplitNotes = pureCallback('left-align-at-split-notes', P.selfAlignmentX, (syllable) => {
  const note = syllable.xParent;
  const heads = note?.has('note-column-interface') ? note.list(O.noteHeads) : [note];
  return heads.some((head) => head?.event?.get(M.autosplitEnd)) ? LEFT : CENTER;
});

function wordDefaults(): GrobDefaults {
  return {
    extraSpacingHeight: interval(0.2, -0.2),
    fontSeries: 'normal',
    fontSize: 1,
    skylineHorizontalPadding: 0.1,
    stencil: print,
    verticalSkylines: verticalSkylinesFromStencil,
    wordSpace: 0.6,
    XOffset: alignedOnXParent,
    YExtent: heightFromStencil,
  };
}

const WORD_INTERFACES = ['font-interface', 'self-alignment-interface', 'text-interface'] as const;

export const LYRIC_TEXT: GrobType = defineGrob({
  name: 'LyricText',
  description: 'One syllable.',
  kind: 'item',
  interfaces: [...WORD_INTERFACES, 'lyric-syllable-interface', 'rhythmic-grob-interface'],
  defaults: () => ({
    ...wordDefaults(),
    extraSpacingWidth: interval(0, 0),
    selfAlignmentX: 0,
    text: callback('lyric-text::calc-text', P.text, (grob) => grob.event?.get(M.text)),
    XAlignOnMainNoteheads: true,
  }),
  dialects: { '2.26': () => ({ selfAlignmentX: leftAtSplitNotes }) },
});

export const LYRIC_REPEAT_COUNT: GrobType = defineGrob({
  name: 'LyricRepeatCount',
  description: 'How often a repeat is sung, among the lyrics.',
  kind: 'item',
  interfaces: [
    ...WORD_INTERFACES,
    'break-alignable-interface',
    'lyric-interface',
    'lyric-repeat-count-interface',
  ],
  defaults: () => ({
    ...wordDefaults(),
    breakAlignSymbols: ['staff-bar', 'breathing-sign'],
    breakVisibility: BEGIN_OF_LINE_INVISIBLE,
    extraSpacingWidth: interval(-1, 1),
    fontShape: 'italic',
    nonMusical: true,
    parentAlignmentX: 0,
    selfAlignmentX: RIGHT,
  }),
});

/** A number keeps clear of the syllables of all verses, although they stand on other lines. */
const besideSyllables = callback('stanza-number::x-offset', P.XOffset, (number) => {
  const side = number.get(P.direction) || LEFT;
  const syllables = number.list(O.sideSupportElements);
  const common = number.common(X, syllables);
  const words = groupExtent(syllables, common, X);
  const edge = words.isEmpty ? 0 : words.at(side) - (number.xParent?.relative(common, X) ?? 0);
  return edge + side * number.number(P.padding) - number.extentOrPoint(number, X).at(-side);
});

export const STANZA_NUMBER: GrobType = defineGrob({
  name: 'StanzaNumber',
  description: 'The number of a verse, before its first syllable.',
  kind: 'item',
  interfaces: [
    'font-interface',
    'side-position-interface',
    'stanza-number-interface',
    'text-interface',
  ],
  defaults: () => ({
    direction: LEFT,
    fontSeries: 'bold',
    padding: 1,
    sideAxis: X,
    stencil: printText,
    XOffset: besideSyllables,
    YExtent: heightFromStencil,
  }),
});

class LyricEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;
  private syllable: Grob | undefined = undefined;
  private previous: Grob | undefined = undefined;

  override listeners(): Listeners {
    return { 'lyric-event': (event) => (this.event = this.first(this.event, event)) };
  }

  override processMusic(): void {
    const { event } = this;
    if (event?.get(M.text) === CONTINUATION) this.alignToMelisma(this.previous);
    else if (event) this.syllable = this.make(LYRIC_TEXT, event);
    // `\melisma` comes after the note that starts it.
    if (singerOf(this.context)?.get(C.melismaBusy) && !this.get(C.ignoreMelismata) && !event) {
      this.alignToMelisma(this.previous);
    }
  }

  override stopTimestep(): void {
    const { syllable, context } = this;
    this.event = this.syllable = undefined;
    if (!syllable) return;
    this.previous = syllable;
    const head = sungHead(context);
    const singer = singerOf(context);
    if (!head || !singer) return;
    syllable.xParent = head.xParent?.has('note-column-interface') ? head.xParent : head;
    if (isInMelisma(singer) && !this.get(C.ignoreMelismata)) this.alignToMelisma(syllable);
  }

  private alignToMelisma(syllable: Grob | undefined): void {
    syllable?.set(P.selfAlignmentX, this.get(C.lyricMelismaAlignment));
  }
}

class LyricRepeatCountEngraver extends Engraver {
  private event: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return {
      'volta-repeat-end-event': (event) => {
        if (!event.get(M.alternativeNumber)) this.event ??= event;
      },
    };
  }

  override processMusic(): void {
    const count = this.event?.get(M.repeatCount);
    if (!count) return;
    const text = this.get(C.lyricRepeatCountFormatter)?.apply(this.cx, [this.context, count]);
    if (isMarkup(text)) this.make(LYRIC_REPEAT_COUNT, this.event).set(P.text, text);
  }

  override stopTimestep(): void {
    this.event = undefined;
  }
}

class StanzaNumberEngraver extends Engraver {
  private printed: Markup | undefined = undefined;
  private source: Location | undefined = undefined;
  private label: Grob | undefined = undefined;

  override processMusic(): void {
    const stanza = this.get(C.stanza);
    if (stanza === undefined) return;
    // The same number is printed again where it is written again, but not where it is only repeated.
    const source = this.context.whereDefined(C.stanza)?.setAt.get(C.stanza.name);
    const isRepeated =
      source === this.source || (!T.string.test(stanza) && stanza === this.printed);
    if (isRepeated && isEqual(stanza, this.printed ?? false)) return;
    this.printed = stanza;
    this.source = source;
    this.label = this.make(STANZA_NUMBER);
    this.label.set(P.text, stanza);
  }

  override acknowledgers(): Acknowledgers {
    return {
      'lyric-syllable-interface': (syllable) => this.label && addSupport(this.label, syllable),
    };
  }

  override stopTimestep(): void {
    this.label = undefined;
  }
}

/** The numbers of all verses stand in one column, before the widest syllable. */
class StanzaNumberAlignEngraver extends Engraver {
  private numbers: Grob[] = [];
  private syllables: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'stanza-number-interface': (number) => this.numbers.push(number),
      'lyric-syllable-interface': (syllable) => this.syllables.push(syllable),
    };
  }

  override stopTimestep(): void {
    for (const number of this.numbers) for (const each of this.syllables) addSupport(number, each);
    this.numbers = [];
    this.syllables = [];
  }
}

export const SYLLABLE_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver('Lyric_engraver', 'Sets syllables under their notes.', LyricEngraver, {
    Lyrics: 10,
  }),
  defineEngraver(
    'Lyric_repeat_count_engraver',
    'Prints how often a repeat is sung.',
    LyricRepeatCountEngraver,
    { GregorianTranscriptionLyrics: 90 },
  ),
  defineEngraver('Stanza_number_engraver', 'Prints the `stanza`.', StanzaNumberEngraver, {
    Lyrics: 40,
  }),
  defineEngraver(
    'Stanza_number_align_engraver',
    'Lines up the numbers of verses.',
    StanzaNumberAlignEngraver,
    { Score: 190 },
  ),
];
