\version "2.24.0"
\header { texidoc = "Overrides made into tweaks reach one note of a chord." }
ghost = { \override NoteHead.style = #'cross \override NoteHead.font-size = -2 }
{ <f' \single \ghost c''>1 }
