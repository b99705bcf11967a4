\version "2.24.0"
\header {
  texidoc = "Colliding heads are set apart by their stated extents, also when those begin left of
    their origin."
}
\new Staff {
  \override Staff.NoteHead.X-extent = #'(-0.4 . 1.6)
  << { b'4 a' g'2 } \\ { a'4 b' g'4 g' } >>
}
