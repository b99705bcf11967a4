\version "2.24.0"
\header { texidoc = "Scores stand further apart than the systems of one score." }
\paper {
  #(set-paper-size "a6")
}
{ \repeat unfold 2 { e'2 g' | c''1 \break } }
{ \repeat unfold 2 { e'2 g' | c''1 \break } }
