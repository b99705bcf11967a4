\version "2.24.0"
\header { texidoc = "The diagram scales with `size`." }
\markup { \harp-pedal "^^-|-v--" \override #'(size . 2) \harp-pedal "^^-|-v--" }
