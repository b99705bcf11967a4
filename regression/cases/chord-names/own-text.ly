\version "2.24.0"
\header { texidoc = "An overridden text replaces the computed name." }
\chords { f1 \once \override ChordName.text = "turnaround" g:7 c }
