\version "2.24.0"
\header {
  texidoc = "Each piece of a broken spanner logs its share of the whole length: a text spanner over
    three lines, and a slur over two."
}
#(define (show piece)
   (let ((ends (ly:spanner::calc-normalized-endpoints piece)))
     (format #t "~a ~,2f to ~,2f\n" (grob::name piece) (car ends) (cdr ends))))
\paper { #(set-paper-size "a7") }
{
  \override TextSpanner.after-line-breaking = #show
  \override Slur.after-line-breaking = #show
  g'2 a'\startTextSpan \break b'2. c''4( \break d''4) e''2\stopTextSpan f''4
}
