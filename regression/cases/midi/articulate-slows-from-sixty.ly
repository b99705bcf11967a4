\version "2.24.0"
\header { texidoc = "With no tempo given, a ritardando starts from sixty to the minute." }
\include "articulate.ly"
\score { \articulate { c'4 d'^"rall." e' f'^"a tempo" } \midi { } }
