\version "2.24.0"
\header { texidoc = "The page is not turned between a text and the music after it." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:page-turn-breaking
}
{ \repeat unfold 8 { g'4 b' d'' b' } }
\markup "Trio"
{ \repeat unfold 16 { c''4 a' fis' a' } }
