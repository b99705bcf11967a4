\version "2.24.0"
\header { texidoc = "The quoted voice's overrides come with it." }
\addQuote "bell" { g'4 \override NoteHead.style = #'cross g' g' \revert NoteHead.style g' }
\new Voice \quoteDuring "bell" s1
