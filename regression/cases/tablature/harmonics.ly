\version "2.24.0"
\header { texidoc = "A harmonic stands between angle brackets." }
\new TabStaff { e''2\harmonic <g'\3\harmonic b'\2\harmonic> }
