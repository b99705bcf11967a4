\version "2.24.0"
\header {
  texidoc = "With clip-systems, the second and third bars are also written as pictures of their own,
    one for each system, however the page and the system are shifted."
}
#(ly:set-option 'clip-systems #t)
\paper { #(set-paper-size "a7landscape") horizontal-shift = 4\mm }
\layout {
  clip-regions = #(list (cons (make-rhythmic-location 2 0 1) (make-rhythmic-location 4 0 1)))
}
{
  \overrideProperty Score.NonMusicalPaperColumn.line-break-system-details #'((X-offset . 3))
  c'1 d'2 e' \break f'1 g'
}
