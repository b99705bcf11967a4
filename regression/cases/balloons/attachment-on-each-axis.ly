\version "2.24.0"
\header {
  texidoc = "The point at which the line leaves the frame, and the alignment of the text, can be
    set for each axis."
}
\new Voice \with { \consists Balloon_engraver } {
  \once \override BalloonText.X-attachment = -0.5
  \once \override BalloonText.Y-attachment = 1
  \once \override BalloonText.text-alignment-X = 0.5
  \once \override BalloonText.text-alignment-Y = -1
  \balloonGrobText NoteHead #'(2 . 4) "a head" g'1
  \once \override BalloonText.X-attachment = 1
  \once \override BalloonText.text-alignment-Y = 0
  \balloonGrobText NoteHead #'(3 . -3) "another" a'1
}
