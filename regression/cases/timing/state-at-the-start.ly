\version "2.24.0"
\header {
  texidoc = "At its first moment, a piece is in bar 1, with the beats of the time
    signature that its layout names."
}
#(define (show context)
   (for-each (lambda (name) (format #t "~a: ~a\n" name (ly:context-property context name)))
             '(internalBarNumber currentBarNumber baseMoment beatStructure)))
\layout { \context { \Score timeSignatureFraction = 5/8 } }
\new Staff { \applyContext #show c''8 d'' e'' f'' g'' a''4. g''4 }
