\version "2.24.0"
\header { texidoc = "Only the reasons in `melismaBusyProperties` hold a syllable: here a tie does, and a slur does not." }
<<
  \new Voice = "a" \with { melismaBusyProperties = #'(tieMelismaBusy) } { c''4~ c'' d''( e'') f''2~ f''4 g'' }
  \new Lyrics \lyricsto "a" { one two three four five } >>
