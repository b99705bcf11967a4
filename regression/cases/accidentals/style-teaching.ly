\version "2.24.0"
\header { texidoc = "The teaching style recalls the sharps of the key in parentheses." }
{ \key a \major \accidentalStyle teaching cis''4 cis'' d'' gis' }
