\version "2.24.0"
\header {
  texidoc = "A half note that merges with a quaver keeps its head, in the upper voice as in the
    lower."
}
\new Staff {
  \mergeDifferentlyHeadedOn \mergeDifferentlyDottedOn
  << { a'2 a'8 s4. a'2. s4 a'2 s } \\ { a'8 s4. a'2 a'2 s a'2. s4 } >>
  \override Staff.NoteHead.style = #'triangle
  << { a'2 a'8 s4. } \\ { a'8 s4. a'2 } >>
  << { \tweak font-size #-3 a'2 } \\ { a'2 } >>
}
