\version "2.24.0"
\header {
  texidoc = "With annotate-spacing, arrows name each distance on the page and the settings behind
    it. Their look is Burin's own."
}
\paper { #(set-paper-size "a6") annotate-spacing = ##t }
\header { title = "Air" }
<< \new Staff { c''1 \break d''1 } \new Staff { e'1 f'1 } >>
