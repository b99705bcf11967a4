\version "2.24.0"
\header { texidoc = "A balloon frames a whole slur." }
\new Voice \with { \consists Balloon_engraver } {
  \balloonGrobText Slur #'(0 . -2) "legato" e'4( f' g' a')
}
