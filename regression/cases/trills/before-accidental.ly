\version "2.24.0"
\header { texidoc = "A trill stops before the accidental of the next note." }
{ d''2.\startTrillSpan fis''4\stopTrillSpan }
