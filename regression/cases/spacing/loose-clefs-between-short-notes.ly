\version "2.24.0"
\header {
  texidoc = "Clef and key changes between the notes of a polyrhythm take the room that they need,
    also under uniform stretching and strict spacing."
}
pair = <<
  \new Staff { \tuplet 3/2 { e''16 e'' e'' e'' e'' e'' } \tuplet 5/4 { e''16 e'' e'' e'' e'' } e''32
    e'' e'' e'' e''8 e''4 }
  \new Staff { c'8 \clef bass cis8 \clef tenor c'8 \key a \major \clef treble bes'8 c'16 \clef bass
    <c d>8. \clef alto c'4 }
>>
\score { \pair }
\score { \pair \layout { \override Score.SpacingSpanner.uniform-stretching = ##t } }
