\version "2.24.0"
\header {
  texidoc = "With `collision-voice-only', a beam keeps clear of the accidentals of its own voice,
but not of the other voice's notes."
}
\new Staff <<
  { \voiceOne \override Beam.collision-voice-only = ##t
    c'8[ c'] c'16[ ges''! c' c'] \revert Beam.collision-voice-only c'8[ c'] }
  \\ { \voiceTwo s16 \stemUp \autoBeamOff a'8. s4 s16 a'8. }
>>
