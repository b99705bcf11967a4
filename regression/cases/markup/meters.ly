\version "2.24.0"
\header { texidoc = "Meters are single numbers, fractions, and sums of fractions." }
\markup { \compound-meter #5 \hspace #2 \compound-meter #'(7 . 8) \hspace #2 \compound-meter #'((3
  2 8) (1 4)) }
