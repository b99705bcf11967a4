\version "2.24.0"
\header {
  texidoc = "A copy of music has its own lists, whether they were read from the file or made by
    Scheme."
}
\include "../scheme/show.ily"
#(define original
   (make-music 'NoteEvent 'read '(1 (2)) 'made (list 1 (list 2)) 'pitch #{ c' #} 'duration #{ 4 #}))
#(define copy (ly:music-deep-copy original))
#(show "shared" (eq? (ly:music-property copy 'read) (ly:music-property original 'read))
       (eq? (ly:music-property copy 'made) (ly:music-property original 'made))
       (ly:music-property copy 'read) (ly:music-property copy 'made))
#(define notes (list #{ c'4 #}))
#(define music (make-sequential-music notes))
#(define tail (list #{ d'4 #}))
#(set-cdr! notes tail)
#(set-cdr! tail (list #{ e'4 #}))
#(set-car! (cdr tail) #{ f'2 #})
\music
