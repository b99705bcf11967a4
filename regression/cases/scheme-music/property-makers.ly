\version "2.24.0"
\header {
  texidoc = "An override and its revert are made in Scheme: only the middle stems point down."
}
down = #(context-spec-music (make-grob-property-set 'Stem 'direction DOWN) 'Voice)
back = #(context-spec-music (make-grob-property-revert 'Stem 'direction) 'Voice)
{ e'4 \down f' g' \back a' }
