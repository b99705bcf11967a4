\version "2.24.0"
\header { texidoc = "A lead sheet: chords over the melody, words under it, and two endings." }
\paper { line-width = 150\mm indent = 0 }
<<
  \chords {
    \set chordChanges = ##t
    s4 \repeat volta 2 { f2:maj7 d:m7 g:m7 c:7.9- a:m7.5- d:7/fis }
    \alternative { { g:m9 c:7sus4 } { bes:m6 f:6.9 } }
  }
  \relative {
    \key f \major \tempo "Easy swing" \partial 4 c'4
    \repeat volta 2 { a'4. g8 f4 a bes2 des4 c ees4. c8 a4 fis }
    \alternative { { a2 g4 c, } { g'2 f } } \bar "|."
  }
  \addlyrics { The lamps a -- long the har -- bour wall are com -- ing on a -- gain. The a -- gain. }
>>
