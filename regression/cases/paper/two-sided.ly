\version "2.24.0"
\header { texidoc = "The wide outer margin is on the right of page 1 and on the left of page 2." }
\paper {
  #(set-paper-size "a7")
  two-sided = ##t
  inner-margin = 3\mm
  outer-margin = 20\mm
  binding-offset = 2\mm
}
{ g'1 \pageBreak a'1 }
