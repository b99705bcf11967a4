\version "2.24.0"
\header { texidoc = "On A7 the margins and the indent shrink with the paper." }
\paper {
  #(set-paper-size "a7")
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
