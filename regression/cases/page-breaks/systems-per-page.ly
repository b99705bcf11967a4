\version "2.24.0"
\header { texidoc = "Each page has two systems." }
\paper {
  #(set-paper-size "a7")
  systems-per-page = 2
}
{ \repeat unfold 5 { g'4 b' d'' b' | c''4 a' fis' a' } }
