\version "2.24.0"
\header {
  texidoc = "Every note is replaced by a rest of its length; the rests that were there stay."
}
#(define (silence music)
   (if (music-is-of-type? music 'note-event)
       (make-music 'RestEvent 'duration (ly:music-property music 'duration))
       music))
$(music-map silence #{ { c'4. d'8 r4 e'16 f' g'8 } #})
