\version "2.24.0"
\header { texidoc = "A voice changes staff when it has passed middle C, in each direction." }
\new PianoStaff \autoChange \relative { g8 a b c d e f e | d c b a g2 }
