\version "2.24.0"
\header { texidoc = "The last page is stretched to its foot when it is not ragged." }
\paper {
  #(set-paper-size "a7")
  ragged-last-bottom = ##f
}
{ \repeat unfold 3 { e'2 g' | c''1 \break } }
