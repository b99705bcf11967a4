\version "2.24.0"
\header {
  texidoc = "The room of footnotes counts in the logged demerits, also where their systems are bound
    together."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7") ragged-last-bottom = ##f }
{
  \footnote #'(1 . 1) "One." g'1 a' \break \noPageBreak
  \footnote #'(1 . 1) \markup \column { "Two," "at length." } b'1 c'' \break
  d''1 e'' \break g'1 a' \break
  \footnote #'(1 . 1) "Three." b'1 c'' \break d''1 c''
}
