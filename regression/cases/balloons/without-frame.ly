\version "2.24.0"
\header { texidoc = "With `annotation-balloon` off there is only the line." }
\new Voice \with { \consists Balloon_engraver } {
  \override BalloonText.annotation-balloon = ##f \balloonGrobText NoteHead #'(1 . -3) "low" d'1
}
