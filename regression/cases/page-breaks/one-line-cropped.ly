\version "2.24.0"
\header { texidoc = "The page is as wide and as high as the music needs." }
\paper {
  #(set-paper-size "a6")
  page-breaking = #ly:one-line-auto-height-breaking
  top-system-spacing = ##f
}
{ \repeat unfold 3 { g'4 b' d'' b' | c''4 a' fis' a' } }
