\version "2.24.0"
\header { texidoc = "A procedure applied to all the music turns each rest into a note." }
#(define (fill m) (if (music-is-of-type? m 'rest-event) #{ b' $(ly:music-property m 'duration) #} m))
\musicMap #fill { e'4 r8 r e'4 r }
