\version "2.24.0"
\header { texidoc = "Paper that is cut to one line is as wide as the music and its two margins." }
\paper {
  page-breaking = #ly:one-line-auto-height-breaking
  left-margin = 4\mm right-margin = 13\mm top-margin = 7\mm bottom-margin = 3\mm
}
<< \new Staff { c'''2 g \bar "||" a'1 } \new Staff { \clef bass c,1 e } >>
