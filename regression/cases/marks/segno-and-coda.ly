\version "2.24.0"
\header { texidoc = "Later segnos and codas are doubled, then numbered." }
{ c'1 \segnoMark \default d' \segnoMark \default e' \codaMark \default f' \codaMark 3 g' }
