\version "2.24.0"
\header { texidoc = "A footnote may point at a time signature or a stem." }
\paper {
  #(set-paper-size "a7")
}
{
  \footnote #'(1 . 1) "Two in the source." Staff.TimeSignature
  g'2 \footnote #'(1.5 . 1) "Added." Stem a'2
}
