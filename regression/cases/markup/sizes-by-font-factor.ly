\version "2.24.0"
\header {
  texidoc = "The factor of set-global-fonts sizes text and music glyphs, and leaves the staff as it
    is."
}
\paper { #(define fonts (set-global-fonts #:roman "DejaVu Serif" #:factor 1.3)) }
{ c''2^"dolce" d''\f }
