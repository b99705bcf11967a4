\version "2.24.0"
\header { texidoc = "The small upper staff keeps a final bar line of full size; the lower one's is twice as thick." }
\layout { ragged-right = ##t }
widths = #'((BarLine thick-thickness) (BarLine kern))
<<
  \new Staff \with { \magnifyStaff #2/3 #(revert-props 'magnifyStaff 0 widths) } { a'1 \bar "|." }
  \new Staff \with { #(scale-props 'magnifyStaff 2 #t widths) } { f'1 }
>>
