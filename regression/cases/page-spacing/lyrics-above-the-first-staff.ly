\version "2.24.0"
\header {
  texidoc = "Lyrics above the first staff that lean up, away from it, rise toward the title or to
    the top of the page, and keep the padding there."
  title = "gypsy"
}
\paper {
  #(set-paper-size "a7") print-page-number = ##f
  top-system-spacing = #'((basic-distance . 14) (padding . 2))
  markup-system-spacing = #'((basic-distance . 16) (padding . 2))
}
<<
  \new Lyrics \with {
    \override VerticalAxisGroup.nonstaff-unrelatedstaff-spacing.stretchability = #1e12
  } \lyricmode { high1 light }
  \new Staff { c''1 \pageBreak d''1 }
>>
