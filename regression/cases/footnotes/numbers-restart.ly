\version "2.24.0"
\header { texidoc = "Numbers start again on each page." }
\paper {
  #(set-paper-size "a8")
}
{
  \footnote #'(1 . 2) "First." b'1 \pageBreak
  \footnote #'(1 . 2) "Second." b'1
}
