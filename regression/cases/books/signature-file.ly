\version "2.24.0"
\header {
  texidoc = "With dump-signatures, a file lists each mark with its box, line and bar, and what is
    set outside the music."
  title = "Air"
}
#(ly:set-option 'dump-signatures #t)
{ c'1 | \tweak color #red e'2( d'2)^\markup { \score { { g'1 } } after } }
