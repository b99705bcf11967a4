\version "2.24.0"
\header {
  texidoc = "A reward for a page break moves the break there, and a penalty keeps it away. The
    logged demerits hold both, times the page-spacing-weight."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper { #(set-paper-size "a7") ragged-last-bottom = ##f page-spacing-weight = 3 }
charge = #(define-music-function (cost) (number?)
  #{ \overrideProperty Score.NonMusicalPaperColumn.page-break-penalty #cost #})
{
  g'1 a' \break b' c'' \break \charge #-2.5 d'' e'' \break f'' g'' \break
  \charge #4 g' a' \break b' c'' \break d'' e'' \charge #0.5
}
