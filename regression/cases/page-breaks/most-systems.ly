\version "2.24.0"
\header { texidoc = "No page has more than three systems." }
\paper {
  #(set-paper-size "a7")
  max-systems-per-page = 3
}
{ \repeat unfold 5 { e'2 g' | c''1 \break } }
