\version "2.24.0"
\header { texidoc = "Music that would take two pages is set on one, in fewer systems." }
\paper {
  #(set-paper-size "a7")
  page-count = 1
}
{ \repeat unfold 7 { g'4 b' d'' b' | c''4 a' fis' a' } }
