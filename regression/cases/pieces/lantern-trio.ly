\version "2.24.0"
\header {
  texidoc = "A string trio over several pages: resting staves are hidden, and page numbers alternate."
  title = "Lantern Round"
  composer = "The Burin authors"
  instrument = "String trio"
}
\paper {
  #(set-paper-size "a5")
  two-sided = ##t
  indent = 16\mm
  short-indent = 7\mm
  system-separator-markup = \slashSeparator
}
#(set-global-staff-size 16)

first = \relative {
  d'4 fis8 g a4 d | cis8 b a g fis4 d | g4 b8 a g fis e d | e2 a, |
  d4 fis8 g a4 d | e8 d cis b a4 fis | b8 a g fis e4 cis | d1 |
}
second = \relative {
  fis'2 fis4 b | a4 cis d fis, | b2 e4 b | cis8 d cis b a4 g |
  fis2 fis4 b | g4 e fis a | d,4 e g a | fis1 |
}
third = \relative {
  d'4 r d b | a2 d | g,4 r e g | a4 a8 b cis2 |
  d4 r d b | e,4 a d, d' | g,2 a | d,1 |
}
start = { \key d \major \time 4/4 }

\score {
  \new StaffGroup <<
    \new Staff \with { instrumentName = "Violin" shortInstrumentName = "Vn." } {
      \start \tempo "Allegretto" 4 = 108
      \transpose c c' { \first \second } \second R1*8
      \transpose c c' \first \second \transpose c c' \first \bar "|."
    }
    \new Staff \with { instrumentName = "Viola" shortInstrumentName = "Va." } {
      \clef alto \start R1*8 \first \third \second \third \first \second
    }
    \new Staff \with { instrumentName = "Cello" shortInstrumentName = "Vc." } {
      \clef bass \start R1*16 \transpose c' c { \first \third \second \third \third }
    }
  >>
  \layout { \context { \Staff \RemoveEmptyStaves } }
}
