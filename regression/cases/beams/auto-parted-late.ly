\version "2.24.0"
\header {
  texidoc = "A short note late in a bar parts all the eighths before it into beats, unless an
exception for eighths is the only one, and so holds for shorter notes too."
}
\relative c'' {
  \time 3/4 c8 d e f g16 f e d | c8 d e f g a16 g |
  \time 4/4
  \set Timing.beamExceptions = \beamExceptions { 8[ 8 8 8 8 8 8 8] }
  c,8 d e f g a b a16 g | c,8 d e f g a b a |
}
