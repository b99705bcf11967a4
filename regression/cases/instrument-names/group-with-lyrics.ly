\version "2.24.0"
\header {
  texidoc = "A group's name is centred on its staves, and takes no account of the lyrics under
    them, even if there is only one staff."
}
<<
  \new ChoirStaff \with { instrumentName = "Two" } <<
    \new Staff { c''1 } \new Staff { e'1 } \addlyrics { ah }
  >>
  \new ChoirStaff \with { instrumentName = "One" } << \new Staff { g'1 } \addlyrics { oh } >>
>>
