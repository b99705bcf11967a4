\version "2.24.0"
\header { texidoc = "A measure of three is divided as the two tables say." }
\paper { indent = 0 ragged-right = ##f line-width = 80\mm }
\new ChordGrid \with {
  \override ChordSquare.measure-division-lines-alist = #'(((2/3 1/3) (0.3 -1 0.3 1)))
  \override ChordSquare.measure-division-chord-placement-alist = #'(((2/3 1/3) (-0.4 . 0) (0.65 . 0)))
} \chordmode { \time 3/4 g2 c4 d2 g4 }
