\version "2.24.0"
\header { texidoc = "Names stand under their notes, with signs for accidentals." }
tune = \relative { d'4 fis bes cisis }
<< \new Staff \tune \new NoteNames \tune >>
