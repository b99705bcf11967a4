\version "2.24.0"
\header {
  texidoc = "make-music takes names with values, association lists and other music, and the name
    and types of music can be read and set."
}
\include "../scheme/show.ily"
source = c'4
#(define (get music . names) (map (lambda (name) (ly:music-property music name)) names))
#(show "pairs" (get (make-music 'NoteEvent 'duration #{ 2 #} 'pitch #{ d' #}) 'duration 'pitch))
#(show "list" (get (make-music 'RestEvent `((duration . ,#{ 8 #}) (own . 5))) 'duration 'own))
#(define copy (make-music 'RestEvent source 'duration #{ 1 #}))
#(show "music" (get copy 'name 'duration 'pitch 'void 'elements-callback)
       (eq? (ly:music-property copy 'origin) (ly:music-property source 'origin)))
#(ly:music-set-property! copy 'own 'word)
#(ly:music-set-property! copy 'name 'SkipEvent)
#(ly:music-set-property! copy 'types '(own-event event))
#(ly:music-set-property! copy 'pitch '())
#(show "set" (get copy 'name 'own 'types 'pitch) (->bool (music-is-of-type? copy 'own-event)))
#(show "bare" (get (make-music 'Music) 'void) (get (make-music 'Event) 'void))
#(show "callback" (procedure? (ly:music-property #{ { c' d' } #} 'elements-callback)))
