\version "2.24.0"
\header {
  texidoc = "A footnote's numbering-assertion-function is told its place, counted from 0."
}
\paper { #(set-paper-size "a8landscape") }
{
  \override Score.Footnote.numbering-assertion-function =
    #(lambda (grob) (lambda (place) (format #t "footnote ~a\n" place)))
  \footnote #'(1 . 2) "Or sharp." g'2 \footnote #'(1 . 2) "Or flat." b'2
}
