\version "2.24.0"
\header { texidoc = "The line takes the room between a wide left and a narrow right margin." }
\paper {
  #(set-paper-size "a6")
  left-margin = 35\mm
  right-margin = 3\mm
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
