\version "2.24.0"
\header { texidoc = "Scheme calls built-in music functions directly: a triplet, a third higher." }
{ $(transpose (ly:make-pitch 0 0) (ly:make-pitch 0 2) (tuplet '(3 . 2) #{ { c'4 d' e' } #})) r2 }
