\version "2.24.0"
\header { texidoc = "A mark at the very end is shown over the last bar line." }
{ d''1 g' \mark \default }
