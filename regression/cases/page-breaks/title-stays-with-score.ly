\version "2.24.0"
\header { texidoc = "A piece title moves to the next page together with its first system." }
\paper {
  #(set-paper-size "a7")
}
{ \repeat unfold 5 { e'2 g' | c''1 \break } }
\score { { d'1 \break d'1 } \header { piece = \markup \column { Second piece } } }
