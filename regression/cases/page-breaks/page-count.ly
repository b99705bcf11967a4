\version "2.24.0"
\header { texidoc = "Music for one page is spread over two." }
\paper {
  #(set-paper-size "a7")
  page-count = 2
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
