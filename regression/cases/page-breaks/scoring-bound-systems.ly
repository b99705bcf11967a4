\version "2.24.0"
\header {
  texidoc = "Systems that no page break may part are weighed as one block, with the room of their
    ledger notes. The demerits of the pages are logged."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a7") ragged-last-bottom = ##f paper-height = 125\mm
  system-system-spacing = #'((basic-distance . 15) (minimum-distance . 11) (padding . 1.5))
}
{
  c'''1 e \break \noPageBreak a'''1 g' \break
  g'1 g' \break \noPageBreak b'1 b' \break \noPageBreak d1 c'''' \break
  g'1 a' \break b'1 c'' \break \noPageBreak c'1 f
}
