\version "2.24.0"
\header { texidoc = "Rests stand in the staff of the note that follows them." }
\new PianoStaff \autoChange { g'4 r r e | r2 a'4 r }
