\version "2.24.0"
\header { texidoc = "One wedge is shown plain, mirrored, and turned by a quarter." }
#(define wedge (ly:round-polygon '((0 . 0) (3 . 0) (0 . 1.5)) 0.1))
\markup { \stencil #wedge \stencil #(ly:stencil-scale wedge -1 1)
          \stencil #(ly:stencil-rotate wedge 90 0 0) }
