\version "2.24.0"
\header {
  texidoc = "A slur over three lines knows its pieces: the first is red, the middle one green and
    the last blue. One that is not broken has none, and stays black."
}
#(define (paint slur)
   (let ((pieces (ly:spanner-broken-into (ly:grob-original slur))))
     (for-each (lambda (piece color) (ly:grob-set-property! piece 'color color))
               pieces (list-head (list red green blue) (length pieces)))))
\paper { #(set-paper-size "a7") }
{
  \override Slur.after-line-breaking = #paint
  c''2( d'') | e''2( f'' \break g''2 f'' \break e''2 d'')
}
