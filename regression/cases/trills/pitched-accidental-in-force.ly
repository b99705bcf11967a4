\version "2.24.0"
\header { texidoc = "An accidental that is in force in the bar is left out, unless it is forced." }
{ fis''4 \pitchedTrill e''\startTrillSpan fis'' \pitchedTrill e''\startTrillSpan fis''!
  r\stopTrillSpan }
