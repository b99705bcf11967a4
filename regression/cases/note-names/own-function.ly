\version "2.24.0"
\header { texidoc = "A function of the file's own can name the notes." }
#(define (degree pitch context) (number->string (1+ (ly:pitch-notename pitch))))
tune = \relative { c'4 e g b }
<< \new Staff \tune \new NoteNames \with { noteNameFunction = #degree } \tune >>
