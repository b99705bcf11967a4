import { START, STOP, point } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { type Notation, P, assign, directionCommands, push } from '../../../interpret/index.ts';
import {
  BOTTOM,
  type Markup,
  type Music,
  type MusicName,
  command,
  markupType,
  music,
  musicType,
  sequential,
  setProperty,
  spanEvent,
  unsetProperty,
} from '../../../music/index.ts';
import { type Definition, T, primitive } from '../../../scheme/index.ts';
import { DYNAMIC_ALIGN_ENGRAVER } from './alignment.ts';
import { CONCURRENT_HAIRPIN_ENGRAVER, DYNAMIC_ENGRAVER } from './engraver.ts';
import { DYNAMIC_LINE_SPANNER, DYNAMIC_TEXT, DYNAMIC_TEXT_SPANNER } from './grobs.ts';
import { HAIRPIN, elbowedHairpin } from './hairpin.ts';
import { C, M, WORDS } from './words.ts';

const MARKS = 'ppppp pppp ppp pp p mp mf f ff fff ffff fffff fp sf sfp sff sfz fz sp spp rfz n';

function dynamicMark(text: Markup): Music {
  return music('AbsoluteDynamicEvent', M.text.is(text));
}

function spans(event: MusicName, direction: number, names: string): Definition[] {
  return names.split(' ').map((name) => command(name, () => spanEvent(event, direction)));
}

function inWords(event: MusicName, name: string): Definition {
  return command(name, () =>
    spanEvent(event, START).set(M.spanType, 'text').set(M.spanText, `${name}.`),
  );
}

/** Makes `\<` or `\>` print a word from here on, or a hairpin again if there is none. */
function spannerStyle(name: string, word?: string): Definition {
  return command(name, () => {
    const grows = name.startsWith('cresc');
    const text = grows ? C.crescendoText : C.decrescendoText;
    const style = grows ? C.crescendoSpanner : C.decrescendoSpanner;
    return sequential(
      word === undefined
        ? [unsetProperty(BOTTOM, text), unsetProperty(BOTTOM, style)]
        : [setProperty(BOTTOM, text, markup.italic.of(word)), setProperty(BOTTOM, style, 'text')],
    );
  });
}

export const DYNAMICS: Notation = {
  name: 'dynamics',
  words: WORDS,
  grobs: [DYNAMIC_TEXT, DYNAMIC_TEXT_SPANNER, DYNAMIC_LINE_SPANNER, HAIRPIN],
  engravers: [DYNAMIC_ENGRAVER, DYNAMIC_ALIGN_ENGRAVER, CONCURRENT_HAIRPIN_ENGRAVER],
  definitions: [
    ...MARKS.split(' ').map((name) => command(name, () => dynamicMark(name))),
    primitive('make-dynamic-script', [markupType], musicType, (_cx, text) => dynamicMark(text)),
    ...spans('CrescendoEvent', START, '\\< cr'),
    ...spans('DecrescendoEvent', START, '\\> decr'),
    ...spans('CrescendoEvent', STOP, '\\! endcr endcresc'),
    ...spans('DecrescendoEvent', STOP, 'enddecr enddim enddecresc'),
    inWords('CrescendoEvent', 'cresc'),
    inWords('DecrescendoEvent', 'decresc'),
    inWords('DecrescendoEvent', 'dim'),
    command('breakDynamicSpan', () => music('BreakDynamicSpanEvent')),
    spannerStyle('crescHairpin'),
    spannerStyle('crescTextCresc', 'cresc.'),
    spannerStyle('dimHairpin'),
    spannerStyle('dimTextDecr', 'decr.'),
    spannerStyle('dimTextDecresc', 'decresc.'),
    spannerStyle('dimTextDim', 'dim.'),
    ...directionCommands('dynamic', 'DynamicText', 'DynamicLineSpanner'),
    elbowedHairpin('flared-hairpin', [point(0, 0), point(0.95, 0.4), point(1, 1)], true),
    elbowedHairpin('constante-hairpin', [point(0, 0), point(1, 0), point(1, 1)], false),
    primitive('elbowed-hairpin', [T.points, T.boolean], T.procedure, (_cx, corners, isMirrored) =>
      elbowedHairpin('elbowed-hairpin', corners, isMirrored),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [assign(C.crescendoSpanner, 'hairpin'), assign(C.decrescendoSpanner, 'hairpin')],
    },
    // Between the staves of a group, dynamics must keep clear of the bar lines.
    ...['StaffGroup', 'GrandStaff', 'PianoStaff'].map((name) => ({
      name,
      operations: [push('DynamicText', P.extraSpacingWidth, false)],
    })),
    {
      name: 'ChoirStaff',
      operations: [{ kind: 'pop', grob: 'DynamicText', path: [P.extraSpacingWidth.name] }],
    },
    {
      name: 'Dynamics',
      operations: [
        push('DynamicLineSpanner', P.YOffset, 0),
        ...['DynamicLineSpanner', 'DynamicText', 'Hairpin'].map((grob) =>
          push(grob, P.outsideStaffPriority, false),
        ),
      ],
    },
  ],
};
