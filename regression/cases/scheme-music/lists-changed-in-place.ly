\version "2.24.0"
\header {
  texidoc = "A list or a string in a property of music is the one that was set, so a change in
    place changes the music; a copy has its own lists."
}
\include "../scheme/show.ily"
#(define notes (list #{ c'4 #} #{ d'4 #}))
#(define music (make-sequential-music notes))
#(append! notes (list #{ e'4 #}))
#(set-car! (cddr notes) #{ f'2 #})
#(define tagged #{ \tag #'(one two) g'1 #})
#(define tags (ly:music-property tagged 'tags))
#(define copy (ly:music-deep-copy tagged))
#(set-car! (cdr tags) 'three)
#(define word (string-copy "cat"))
#(define script (make-music 'TextScriptEvent 'text word))
#(string-set! word 0 #\b)
#(string-set! word 2 #\r)
#(show "same" (eq? notes (ly:music-property music 'elements))
       (eq? tags (ly:music-property tagged 'tags))
       (eq? word (ly:music-property script 'text)) (ly:music-property tagged 'tags))
#(define both #{ \tag #'(one) { c'4 } #})
#(define (kept? name) (eq? (ly:music-property both name) (ly:music-property both name)))
#(define elements (ly:music-property both 'elements))
#(show "two lists" (kept? 'tags) (eq? elements (ly:music-property both 'elements)))
#(define chord #{ <c' e'>1 #})
#(set-cdr! (ly:music-property chord 'elements) (list #{ a'1 #}))
#(set-cdr! (cdr (ly:music-property chord 'elements)) (list #{ c''1 #}))
{ \music \removeWithTag three \tagged \chord $script }
