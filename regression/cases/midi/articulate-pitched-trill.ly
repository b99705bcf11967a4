\version "2.24.0"
\header { texidoc = "A pitched trill beats between its note and the stated one." }
\include "articulate.ly"
\score { \articulate { \pitchedTrill g'8\startTrillSpan bes' a'4\stopTrillSpan } \midi { } }
