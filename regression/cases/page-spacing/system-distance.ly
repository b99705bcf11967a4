\version "2.24.0"
\header { texidoc = "Systems stand twenty spaces apart." }
\paper {
  #(set-paper-size "a6")
  system-system-spacing.basic-distance = 20
}
{ \repeat unfold 3 { e'2 g' | c''1 \break } }
