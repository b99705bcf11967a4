\version "2.24.0"
\header { texidoc = "\\articulate plays trills, turns and mordents with the notes of the key." }
\include "articulate.ly"
\score { \articulate { \key a \major b'4\trill e'\prall a'\mordent fis'\turn } \midi { } }
