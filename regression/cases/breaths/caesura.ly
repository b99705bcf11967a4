\version "2.24.0"
\header { texidoc = "A caesura is two strokes, and may carry a fermata." }
{ a'4 \caesura b' \caesura \fermata c''2 }
