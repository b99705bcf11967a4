\version "2.24.0"
\header { texidoc = "Rests stand in the staff of the note that follows them." }
\new PianoStaff \autoChange { g'4 r r e | f r r a' }
