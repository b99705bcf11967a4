\version "2.24.0"
\header {
  texidoc = "A marking that lacks a number, or has an unknown name, is reported and left out."
}
% expect warning: not a marking of a fret diagram: (barre 4 1)
% expect warning: not a marking of a fret diagram: (slide 4 1 2)
\markup \fret-diagram-verbose #'((barre 4 1) (slide 4 1 2) (place-fret 3 2))
