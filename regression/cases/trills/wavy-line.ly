\version "2.24.0"
\header { texidoc = "The wavy line runs to the next note, or to the bar line before it." }
{ d''2\startTrillSpan e''\stopTrillSpan d''1\startTrillSpan e''\stopTrillSpan }
