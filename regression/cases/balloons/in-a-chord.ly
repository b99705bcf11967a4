\version "2.24.0"
\header { texidoc = "Only the annotated head of the chord is framed." }
\new Voice \with { \consists Balloon_engraver } {
  <d' a'-\balloonText #'(-2 . 3) "fifth">1
}
