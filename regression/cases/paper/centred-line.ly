\version "2.24.0"
\header { texidoc = "A line width without margins is centred on the page." }
\paper {
  #(set-paper-size "a6")
  line-width = 60\mm
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
