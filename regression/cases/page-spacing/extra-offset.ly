\version "2.24.0"
\header { texidoc = "The middle system is nudged without moving the others." }
\paper {
  #(set-paper-size "a6")
  ragged-right = ##t
}
{
  g'1 \break
  \overrideProperty Score.NonMusicalPaperColumn.line-break-system-details
    #'((extra-offset . (6 . 3)))
  a'1 \break b'1
}
