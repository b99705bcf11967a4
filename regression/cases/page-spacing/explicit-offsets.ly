\version "2.24.0"
\header { texidoc = "The second system stands where its break puts it." }
\paper {
  #(set-paper-size "a6")
  ragged-right = ##t
}
{
  g'1 \break
  \overrideProperty Score.NonMusicalPaperColumn.line-break-system-details
    #'((X-offset . 15) (Y-offset . 40))
  a'1
}
