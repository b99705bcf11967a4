\version "2.24.0"
\header {
  texidoc = "Two accidentals of one note stand in order; a forced one survives a tie; a suggested
    one is centred over its own head, clear of the stem."
}
{
  <fis' f'! a'>4 <bes' b'! bis'> <ces'' cis'' ges' aes''> <dis'' des'' eeses'> |
  fis'4~ fis'! gis'~ gis'? |
  \set suggestAccidentals = ##t \override AccidentalSuggestion.outside-staff-priority = ##f
  \stemUp cis''4 <a' bes'> \stemDown ais''4 <ees''' f'''> | \set suggestAccidentals = ##f
  \accidentalStyle neo-modern cis'4 d' cis'' c' | c''4 cis' cis' d' |
  \accidentalStyle modern gisis'4 gis' \accidentalStyle teaching aeses' aes' |
}
