// The names that only one of LilyPond 2.24 and 2.26 has, by their manuals. All others are in both.
const words = (text: string): string[] => text.trim().split(/\s+/);
const commands = (text: string): string[] => words(text).map((name) => `\\${name}`);

export const ONLY_IN = {
  '2.24': {
    'Engravers and performers': ['Output_property_engraver'],
    Commands: commands(`compoundMeter deprecatedcresc deprecateddim deprecatedendcresc
      deprecatedenddim enablePolymeter`),
    'Markup commands': commands('medium roman text'),
  },
  '2.26': {
    Contexts: ['InternalMensuralStaff', 'VaticanaScore'],
    'Engravers and performers': words(`Apply_output_engraver Horizontal_script_engraver
      Optional_material_bracket_engraver Toe_heel_engraver`),
    Grobs: words('ApproximatePitchNoteHead ChordBracket ChordSlur OptionalMaterialBracket'),
    Commands: commands(`% * addToTagGroup appendToTagMarkup approximatePitch atLeft atRight
      bachschleifer breakAlignInsert chordSlur contextPropertyCheck enablePerStaffTiming
      englishChords flagStyleDefault flagStyleStacked heel heelcircle initialContextFrom lheeltoe
      ltoeheel musicLength nonArpeggiato polymetric popContextProperty pushContextProperty
      pushToTagMarkup removeFromTagGroup replaceWithTag replaceWithTagMarkup resetTagGroup
      resetTagGroups rheeltoe rtoeheel senzaMisuraTimeSignatureX startOptionalMaterial
      stopOptionalMaterial submeasureBarsOff submeasureBarsOn tagGroupRef timeAbbrev toe varheel
      vartoe withRelativeDir`),
    'Markup commands': commands(`abs-hspace abs-vspace annotate-moving append-to-tag bar-line image
      keep-with-tag normal-weight pad-x-left pad-x-right push-to-tag qr-code remove-with-tag
      replace-with-tag serif tag tag-list text-accidental text-doubleflat text-doublesharp text-flat
      text-natural text-sharp volta-number`),
  },
};
