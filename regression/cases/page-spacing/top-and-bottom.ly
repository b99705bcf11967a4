\version "2.24.0"
\header { texidoc = "The first and last staves keep set distances from the margins." }
\paper {
  #(set-paper-size "a7")
  ragged-last-bottom = ##f
  top-system-spacing = #'((minimum-distance . 12) (stretchability . 0))
  last-bottom-spacing = #'((minimum-distance . 15) (stretchability . 0))
}
{ \repeat unfold 2 { e'2 g' | c''1 \break } }
