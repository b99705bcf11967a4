\version "2.24.0"
\header { texidoc = "Scientific octave numbers stand low after the names; middle C is in the fourth." }
\new NoteNames \with { printOctaveNames = #'scientific } { a,2 c' ees'' g''' }
