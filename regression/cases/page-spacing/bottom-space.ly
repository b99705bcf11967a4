\version "2.24.0"
\header {
  texidoc = "The bottom-space of the last system of a page lifts it from the lower margin."
}
\paper { #(set-paper-size "a7") ragged-last-bottom = ##f }
{
  g'1 \break
  \overrideProperty Score.NonMusicalPaperColumn.line-break-system-details #'((bottom-space . 17))
  a'1 \pageBreak b'1 \break c''1
}
