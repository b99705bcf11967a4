\version "2.24.0"
\header { texidoc = "A column can be moved by a stated number of head widths." }
<< { d''2 d'' } \\ { g'2 \once \override NoteColumn.force-hshift = #1.5 g' } >>
