\version "2.24.0"
\header { texidoc = "On a filled page, systems move apart far more than the staves of a piano do." }
\paper {
  #(set-paper-size "a6")
  ragged-last-bottom = ##f
}
\new PianoStaff <<
  \new Staff { \repeat unfold 2 { e'2 g' | c''1 \break } }
  \new Staff { \clef bass \repeat unfold 4 c1 }
>>
