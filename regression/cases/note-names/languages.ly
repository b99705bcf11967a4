\version "2.24.0"
\header { texidoc = "Names can be in another language, and spelt as in the input." }
tune = { fis'2 bes' b'1 }
<<
  \new Staff \tune
  \new NoteNames \with { printNotesLanguage = "italiano" } \tune
  \new NoteNames \with { printAccidentalNames = #'lily } \tune
>>
