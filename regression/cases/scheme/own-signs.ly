\version "2.24.0"
\header { texidoc = "A notation's own signs: square accidentals without outlines keep clear of their heads; a key stencil is not drawn before any key or bar line; the file's function gives the high note one ledger line." }
#(define (square grob) (make-filled-box-stencil '(-0.3 . 0.3) '(-0.3 . 0.3)))
#(define (one-ledger position) (if (> position 5) (list position) '()))
\new Staff \with {
  \override Accidental.stencil = #square
  \override Accidental.horizontal-skylines = #'()
  \override KeySignature.stencil = #square
  \override StaffSymbol.ledger-positions-function = #'(lambda (staff position) (one-ledger position))
} { cis''2 <cis'' dis''> e'''1 }
