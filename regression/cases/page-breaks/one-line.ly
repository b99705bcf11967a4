\version "2.24.0"
\header { texidoc = "The page is as wide as the music needs." }
\paper {
  #(set-paper-size "a9")
  page-breaking = #ly:one-line-breaking
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
