\version "2.24.0"
\header { texidoc = "A size whose name ends in landscape is wider than it is high." }
\paper {
  #(set-paper-size "a7landscape")
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
