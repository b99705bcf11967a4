\version "2.24.0"
\header { texidoc = "Repeated chords keep their strings only inside tabChordRepeats." }
\new TabStaff { <a\4 e'\3>4 q \tabChordRepeats { <a\4 e'\3> q } }
