\version "2.24.0"
\header { texidoc = "A string that is tuned to a sharp is open on that note." }
<<
  \new TabStaff \with { stringTunings = #guitar-open-d-tuning } { fis4 g gis a }
  \new TabStaff \with { stringTunings = #ukulele-d-tuning } { fis'4\2 g'\2 gis'\2 a'\2 }
>>
