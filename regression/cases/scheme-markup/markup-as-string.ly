\version "2.24.0"
\header {
  texidoc = "markup->string keeps the words of a markup: joined by concat, parted by spaces
    elsewhere, and taken from the properties that it is given."
}
#(define (spell text)
   (markup->string text #:props '(((header:title . "Air") (header:poet . "Anon")))))
\markup \column {
  #(spell #{ \markup \concat { Op \bold . 7 } #})
  #(spell #{ \markup { \override #'(thickness . 2) { in G } \char #66 } #})
  #(spell #{ \markup { \fromproperty #'header:title by \fromproperty #'header:poet } #})
  #(spell #{ \markup \column { \with-dimensions-from hidden shown \raise #2 raised } #})
}
