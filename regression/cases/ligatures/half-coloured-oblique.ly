\version "2.24.0"
\header { texidoc = "Each half of an oblique is black or white by its own note." }
black = \once \override NoteHead.style = #'blackpetrucci
\new PetrucciVoice { \[ \black d''\breve a' \] \[ c''\breve \black g' \] }
