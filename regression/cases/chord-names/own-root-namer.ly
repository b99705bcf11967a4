\version "2.24.0"
\header { texidoc = "chordRootNamer names roots and bass notes, here as degrees of the scale." }
#(define (degree pitch lowercase?)
   (list-ref '("I" "II" "III" "IV" "V" "VI" "VII") (ly:pitch-notename pitch)))
\chords { \set chordRootNamer = #degree c2 d:m7 g:7/b c }
