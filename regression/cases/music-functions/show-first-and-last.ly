\version "2.24.0"
\header {
  texidoc = "With showFirstLength and showLastLength only both ends are engraved, in each
    score."
}
showFirstLength = R1
showLastLength = R1*2
{ c'1 d' e' f' g' }
{ c'2 d' e' f' g' a' b' c'' }
