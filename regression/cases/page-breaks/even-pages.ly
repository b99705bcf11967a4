\version "2.24.0"
\header { texidoc = "Systems are shared out over the pages, and fill all but the last." }
\paper {
  #(set-paper-size "a7")
}
{ \repeat unfold 10 { g'4 b' d'' b' | c''4 a' fis' a' } }
