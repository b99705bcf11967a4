\version "2.24.0"
\header { texidoc = "A bracket that a rhythmic staff makes has a staff-padding of 3." }
\layout {
  \context { \Score \remove Volta_engraver }
  \context {
    \RhythmicStaff
    \consists Volta_engraver
    \override VoltaBracket.after-line-breaking =
      #(lambda (bracket) (format #t "~a\n" (ly:grob-property bracket 'staff-padding)))
  }
}
\new RhythmicStaff \repeat volta 2 { c1 \alternative { { c2 c } { c1 } } }
