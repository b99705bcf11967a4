\version "2.24.0"
\header { texidoc = "A pair of slashes stands between each two systems." }
\paper {
  #(set-paper-size "a7")
  system-separator-markup = \slashSeparator
}
{ \repeat unfold 3 { e'2 g' | c''1 \break } }
