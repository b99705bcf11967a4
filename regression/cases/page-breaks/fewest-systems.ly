\version "2.24.0"
\header { texidoc = "Lines are added until the page has four systems." }
\paper {
  #(set-paper-size "a6")
  min-systems-per-page = 4
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
