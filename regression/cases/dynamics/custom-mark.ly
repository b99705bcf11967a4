\version "2.24.0"
\header { texidoc = "A mark that the file makes mixes words and dynamic letters." }
subito = #(make-dynamic-script #{ \markup { \normal-text \italic sub. p } #})
{ g'2\f g'\subito }
