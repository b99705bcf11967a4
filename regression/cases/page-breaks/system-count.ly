\version "2.24.0"
\header { texidoc = "Six bars are set in exactly five systems." }
\paper {
  #(set-paper-size "a6")
}
\score {
  { \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
  \layout { system-count = 5 }
}
