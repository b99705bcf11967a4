\version "2.24.0"
\header { texidoc = "`elbowed-hairpin` draws a hairpin through given corners, mirrored or not." }
{
  \override Hairpin.stencil = #(elbowed-hairpin '((0 . 0) (0.6 . 0.2) (0.8 . 0.7) (1 . 1)) #t) c'4\< d' e' f'\!
  \override Hairpin.stencil = #(elbowed-hairpin '((0 . 0) (1 . 0) (1 . 1)) #f) f'\> e' d' c'\! }
