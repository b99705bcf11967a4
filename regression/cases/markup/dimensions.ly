\version "2.24.0"
\header { texidoc = "A markup takes the room that it is given, or that of its ink." }
\markup { \box \with-dimensions #'(0 . 1) #'(0 . 3) wide \hspace #4 \box \with-dimensions-from
  Long a
  \box \with-true-dimensions \musicglyph "scripts.trill" }
