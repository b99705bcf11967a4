\version "2.26.0"
\header { texidoc = "A family command leaves the music font, and normal-weight undoes the bold." }
softly = #(make-dynamic-script #{ \markup { \serif \normal-weight sempre pp \sans poco } #})
{ g'1\softly }
