\version "2.24.0"
\header { texidoc = "A broken glissando to another staff keeps its slope in both systems." }
\paper { ragged-right = ##t }
\new PianoStaff << \new Staff = "up" { \override Glissando.breakable = ##t
  \override Glissando.after-line-breaking = ##t c''1\glissando \break \change Staff = "down" c1 }
  \new Staff = "down" { \clef bass s1*2 } >>
