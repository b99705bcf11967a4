\version "2.24.0"
\header { texidoc = "Each trill of a chain ends before the sign of the next." }
{ d''2\startTrillSpan e''\startTrillSpan f''2.\startTrillSpan g''4\stopTrillSpan }
