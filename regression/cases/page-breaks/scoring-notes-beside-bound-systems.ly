\version "2.24.0"
\header {
  texidoc = "Notes that are printed beside their systems take room in the logged demerits, also
    where no page break may part those systems."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7") ragged-last-bottom = ##f }
{
  \override Score.Footnote.footnote = ##f
  \footnote #'(1 . 1) "One." g'1 a' \break \noPageBreak
  \footnote #'(1 . 1) \markup \column { "Two," "at length." } b'1 c'' \break
  d''1 e''
}
