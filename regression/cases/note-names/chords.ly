\version "2.24.0"
\header { texidoc = "The names of a chord's notes are joined by the separator." }
tune = { <c' e' g'>2 \set noteNameSeparator = "+" <d' fis'> }
<< \new Staff \tune \new NoteNames \tune >>
