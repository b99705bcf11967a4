\version "2.24.0"
\header { texidoc = "Texts and dynamics come equally near to a slur, a glissando and a hairpin, whatever their slopes." }
{ g''4( c'''^"a" f'''^"b" a'') | a'\glissando^"c" f''' c'\< d'_"d" | e'1\! }
