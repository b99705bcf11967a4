\version "2.24.0"
\header {
  texidoc = "A song with piano is written as MusicXML: names, a transposing part, two verses, chord
    names, voices that cross staves, pedals, arpeggios and an ottava."
}
% also write: musicxml
\header { title = \markup { Air in B \flat } composer = "Trad." }
<<
  \chords { s4 c2:7.9- f:m6/aes | g2:9.11+ d:sus4.7/+g | e2:5.9 a:m7+.13 }
  \new Staff \with { instrumentName = "Clarinet" shortInstrumentName = "Cl." midiInstrument =
    "clarinet" }
  \new Voice = "tune" {
    \transposition bes \key d \major \tempo "Lento" 4. = 60 \partial 4 a'8( b') |
    cis''4.\startTrillSpan d''8\stopTrillSpan e''2~ |
      e''4 fis''!\glissando \tempo 2 = 40-48 a'2^\markup { \note {4} #UP = \bold 90 } |
    \clef "treble_8" gis4 aes\fermata \breathe beses2 \bar "|."
  }
  \new Lyrics \lyricsto "tune" { \set stanza = "1." The __ morn -- ing light __ is break -- ing now
    here }
  \new Lyrics \lyricsto "tune" { And day is done }
  \new PianoStaff \with { instrumentName = "Piano" } <<
    \new Staff = "right" {
      r4 <c' e'-1 g'-3>2\arpeggio \ottava #1 c'''4 d''' \ottava #0 |
      << { g'4 \change Staff = "left" g \change Staff = "right" g''2 } \\ { s2 <b d'>4 c' } >> | R1
    }
    \new Staff = "left" {
      \clef bass s4 c2\sustainOn f\sustainOff\sustainOn |
        g,2\sustainOff \clef tenor d'\sostenutoOn | e1\sostenutoOff
    }
  >>
>>
