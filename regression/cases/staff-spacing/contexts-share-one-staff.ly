\version "2.24.0"
\header {
  texidoc = "The contexts within a OneStaff share one line: the second staff goes on at the height
    of the first."
}
\new OneStaff { \new Staff { c''1 } \new RhythmicStaff { c4 c c2 } \new Staff { \clef bass c1 } }
