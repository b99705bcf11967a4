\version "2.24.0"
\header { texidoc = "The numbers of verses line up before the widest first syllable." }
\relative { r4 g' a b }
\addlyrics { \set stanza = "1." A small boat }
\addlyrics { \set stanza = "2." Strength will come }
