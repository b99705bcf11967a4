import { DOWN, UP } from '../../../base/index.ts';
import { magnification } from '../../../fonts/index.ts';
import { C, type Notation, P, assign, push } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  command,
  inContext,
  music,
  musicType,
  overrideProperty,
  revertProperty,
  sequential,
} from '../../../music/index.ts';
import { type Definition, type Scm, T, list, listFrom, primitive } from '../../../scheme/index.ts';
import { graceSizeSettings } from '../grace/index.ts';

/** The grobs that take the direction of their voice. */
const DIRECTED = `AccidentalSuggestion DotColumn Dots Fingering LaissezVibrerTie LigatureBracket
  MultiMeasureRest PhrasingSlur RepeatTie Rest Script Slur Stem TextScript Tie TupletBracket
  TrillSpanner`;
const ORDINALS = ['One', 'Two', 'Three', 'Four'];
const STYLED = ['NoteHead', 'Stem', 'Beam'];
/** A cue is four font sizes smaller. */
const CUE_SIZE = -4;
/** In staff spaces. */
const CUE_BEAM_THICKNESS = 0.35;

function directed(): string[] {
  return DIRECTED.split(/\s+/u);
}

function override(grob: string, property: string, value: Scm): Music {
  const settings = [M.symbol.is(grob), M.grobProperty.is(property), M.grobValue.is(value)];
  return music('OverrideProperty', ...settings, M.popFirst.is(true));
}

/** Voices count from 0; the even ones point up, and each further pair is shifted once more. */
export function voiceSettings(index: number): Music {
  const sizes = listFrom(graceSizeSettings());
  return sequential([
    ...directed().map((grob) => override(grob, P.direction.name, index % 2 === 0 ? UP : DOWN)),
    music('PropertySet', M.symbol.is(C.graceSettings.name), M.value.is(sizes)),
    override('NoteColumn', P.horizontalShift.name, Math.floor(index / 2)),
  ]);
}

export function oneVoiceSettings(): Music {
  const revert = (grob: string, property: string): Music =>
    music('RevertProperty', M.symbol.is(grob), M.grobProperty.is(property));
  return sequential([
    ...directed().map((grob) => revert(grob, P.direction.name)),
    music('PropertyUnset', M.symbol.is(C.graceSettings.name)),
    revert('NoteColumn', P.horizontalShift.name),
  ]);
}

function voiceStyle(ordinal: string, style: string, color: Scm): Definition {
  return command(`voice${ordinal}Style`, () =>
    sequential([
      overrideProperty('Bottom', 'NoteHead', P.style, style),
      ...STYLED.map((grob) => overrideProperty('Bottom', grob, P.color, color)),
    ]),
  );
}

export const VOICES: Notation = {
  name: 'voices',
  definitions: [
    ...ORDINALS.map((ordinal, index) =>
      command(`voice${ordinal}`, () => inContext('Voice', voiceSettings(index))),
    ),
    command('oneVoice', () => inContext('Voice', oneVoiceSettings())),
    primitive('make-voice-props-set', [T.index], musicType, (_cx, index) => voiceSettings(index)),
    primitive('make-voice-props-override', [T.index], musicType, (_cx, i) => voiceSettings(i)),
    primitive('make-voice-props-revert', [], musicType, oneVoiceSettings),
    voiceStyle('One', 'diamond', list(1, 0, 0)),
    voiceStyle('Two', 'triangle', list(0, 0, 1)),
    voiceStyle('Three', 'xcircle', list(0, 1, 0)),
    voiceStyle('Four', 'cross', list(1, 0, 1)),
    command('voiceNeutralStyle', () =>
      sequential([
        revertProperty('Bottom', 'NoteHead', P.style.name),
        ...STYLED.map((grob) => revertProperty('Bottom', grob, P.color.name)),
      ]),
    ),
  ],
  contexts: () => [
    {
      name: 'CueVoice',
      operations: [
        assign(C.fontSize, CUE_SIZE),
        push('NoteHead', P.ignoreAmbitus, true),
        push('Stem', P.lengthFraction, magnification(CUE_SIZE)),
        push('Beam', P.lengthFraction, magnification(CUE_SIZE)),
        push('Beam', P.beamThickness, CUE_BEAM_THICKNESS),
        push('StemTremolo', P.beamThickness, CUE_BEAM_THICKNESS),
      ],
    },
  ],
};
