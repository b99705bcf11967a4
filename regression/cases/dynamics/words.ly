\version "2.24.0"
\header { texidoc = "Crescendos in words have a dashed line, and start after a mark." }
{ g'1\cresc a' b'\f\dim a' g'\p }
