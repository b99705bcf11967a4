\version "2.24.0"
\header { texidoc = "Text marks of one moment are stacked in the order written." }
{ b'1 \textMark "first" \textMark "second" d''1 }
