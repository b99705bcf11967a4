\version "2.24.0"
\header { texidoc = "Roots are named in the language of the input." }
\language "espanol"
\chords { la2:m re:7 sib sol/si }
