\version "2.24.0"
\header {
  texidoc = "A negative padding after a title counts against its page, so that systems move to the next."
  subtitle = "Ground"
  tagline = ##f
}
\paper { markup-system-spacing = #'((basic-distance . 15) (minimum-distance . 15) (padding . -20)) }
{ \repeat unfold 11 { c'1 \break } }
