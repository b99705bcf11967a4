\version "2.24.0"
\header { texidoc = "An extra spacing width keeps the neighbours of a note away." }
{ g'8 g' \tweak extra-spacing-width #'(-4 . 4) g' g' g'2 }
