\version "2.24.0"
\header { texidoc = "The four control points of a slur are shown and joined." }
{ e'4-\tweak show-control-points ##t ( a' g' f') }
