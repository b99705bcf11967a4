\version "2.24.0"
\header { texidoc = "Flags that Scheme builds from glyphs: every one is slashed, whichever way its stem points." }
\layout { ragged-right = ##t }
#(define (slashed flag)
   (let ((side (if (= UP (ly:grob-property (ly:grob-parent flag X) 'direction)) "u" "d")))
     (add-stroke-glyph (retrieve-glyph-flag "" side "" flag) flag side "grace" "")))
{ \override Flag.stencil = #slashed f'8 r e''8 r g'16 r r8 r4 }
