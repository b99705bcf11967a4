\version "2.24.0"
\header { texidoc = "Systems and titles move right together; the footer stays." }
\paper {
  #(set-paper-size "a7")
  line-width = 50\mm
  horizontal-shift = 8\mm
}
\header { title = "Shifted" }
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
