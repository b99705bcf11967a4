\version "2.24.0"
\header { texidoc = "The modern clef spells TAB at a size that fits the strings." }
<<
  \new TabStaff { \clef moderntab a1 }
  \new TabStaff \with { stringTunings = #bass-tuning } { \clef moderntab a,,1 }
>>
