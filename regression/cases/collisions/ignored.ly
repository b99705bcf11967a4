\version "2.24.0"
\header { texidoc = "A column that ignores collisions stays where it is." }
<< { c''2 \override NoteColumn.ignore-collision = ##t c'' } \\ { b'2 b' } >>
