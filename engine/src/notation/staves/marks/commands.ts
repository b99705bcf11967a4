import { Interval, LEFT, RIGHT, interval } from '../../../base/index.ts';
import { C, P } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  type MusicName,
  command,
  isMarkup,
  markupType,
  music,
  musicFunction,
  overrideProperty,
  revertProperty,
  sequential,
  setProperty,
} from '../../../music/index.ts';
import { type Definition, type Scm, T, as, optional, unionType } from '../../../scheme/index.ts';

function withText(name: string, description: string, event: MusicName): Definition {
  return musicFunction(name, description, [markupType], (_cx, text) =>
    music(event, M.text.is(text)),
  );
}

function withLabel(name: string, description: string, event: MusicName): Definition {
  return musicFunction(name, description, [optional(T.index)], (_cx, label) =>
    music(event).set(M.label, label),
  );
}

function textMark(name: string, description: string, side: number): Definition {
  return musicFunction(name, description, [markupType], (_cx, text) =>
    music('TextMarkEvent', M.text.is(text), M.horizontalDirection.is(side)),
  );
}

function mark(label: Scm | undefined): Music {
  return isMarkup(label)
    ? music('AdHocMarkEvent', M.text.is(label))
    : music('RehearsalMarkEvent').set(M.label, as(T.index, label));
}

function inStaffSegno(): Music {
  const style = setProperty('Timing', C.segnoStyle, 'bar-line');
  style.get(M.element)?.set(M.once, true);
  return sequential([style, music('SegnoMarkEvent')]);
}

/** The room that each kind of mark keeps at its sides under `\markLengthOn`. */
const MARK_MARGINS = {
  MetronomeMark: interval(0, 1),
  RehearsalMark: interval(-0.5, 0.5),
  TextMark: interval(-0.5, 0.5),
};
/** Lifts the marks' outlines, so that they push each other apart but not the notes below. */
const MARK_LIFT = interval(4, 4);

function markLength(isOn: boolean): Music {
  return sequential(
    Object.entries(MARK_MARGINS).flatMap(([grob, margins]) => [
      overrideProperty('Score', grob, P.extraSpacingWidth, isOn ? margins : Interval.EMPTY),
      isOn
        ? overrideProperty('Score', grob, P.extraSpacingHeight, MARK_LIFT)
        : revertProperty('Score', grob, P.extraSpacingHeight.name),
    ]),
  );
}

export const MARK_COMMANDS: readonly Definition[] = [
  musicFunction(
    'mark',
    'Sets a rehearsal mark: the next one, one by its number, or any text.',
    [optional(unionType('index-or-markup?', 'index or markup', T.index, markupType))],
    (_cx, label) => mark(label),
  ),
  withLabel('segnoMark', 'Sets a segno: the next one, or one by its number.', 'SegnoMarkEvent'),
  withLabel('codaMark', 'Sets a coda mark: the next one, or one by its number.', 'CodaMarkEvent'),
  withText('sectionLabel', 'Names the section that starts here.', 'SectionLabelEvent'),
  withText('jump', 'Sets an instruction to go elsewhere.', 'AdHocJumpEvent'),
  textMark('textMark', 'Sets a text that starts here.', RIGHT),
  textMark('textEndMark', 'Sets a text that ends here.', LEFT),
  command('section', () => music('SectionEvent')),
  command('fine', () => music('FineEvent')),
  command('inStaffSegno', inStaffSegno),
  command('markLengthOn', () => markLength(true)),
  command('markLengthOff', () => markLength(false)),
];
