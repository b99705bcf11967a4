\version "2.24.0"
\header {
  texidoc = "Where voices cross by a second, a dot that is clear of the other head stands before
    that head's stem."
}
\new Staff {
  \override Staff.NoteCollision.prefer-dotted-right = ##f
  << { f'4 s2. a'4 s2. g'4 s2. f'8 s2.. } \\ { <g' d''>2. s4 b'2. s4 a'2. s4 g'2. s4 } >>
}
