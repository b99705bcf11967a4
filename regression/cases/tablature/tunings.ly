\version "2.24.0"
\header { texidoc = "The tuning gives the number of lines and the frets." }
<<
  \new TabStaff \with { stringTunings = #bass-tuning } { e,,4 c, f, c }
  \new TabStaff \with { stringTunings = #guitar-seven-string-tuning } { b,,4 d, a e' }
  \new TabStaff \with { stringTunings = #ukulele-tuning } { c'4 f' <c' e' c''>2 }
>>
