\version "2.24.0"
\header { texidoc = "Chords are reduced to their top notes; single notes stay." }
#(define (top-note music)
   (and (music-is-of-type? music 'event-chord) (last (event-chord-notes music))))
$(map-some-music top-note #{ { <c' e' g'>4 f' <d' b'>2 } #})
