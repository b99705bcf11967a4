\version "2.24.0"
\header { texidoc = "The page is as high as the music needs." }
\paper {
  #(set-paper-size "a8")
  left-margin = 6\mm
  page-breaking = #ly:one-page-breaking
}
{ \repeat unfold 7 { e'2 g' | c''1 \break } }
