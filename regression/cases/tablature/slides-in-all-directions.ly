\version "2.24.0"
\header { texidoc = "A slide rises or falls with the pitch, and is level between equal pitches." }
\new TabStaff { c'4\3\glissando e'\3\glissando d'\3\glissando d'\3 }
