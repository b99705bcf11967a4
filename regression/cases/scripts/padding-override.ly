\version "2.24.0"
\header { texidoc = "An override of the padding wins over the script's own." }
{ g''2-> \override Script.padding = 2 g''-> }
