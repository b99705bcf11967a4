\version "2.24.0"
\header { texidoc = "Markups move off the baseline; a scaled move grows with the font." }
\markup { a \raise #1 b \lower #1 c \translate #'(2 . 1) d \fontsize #6 \translate-scaled #'(0 .
  1) e }
