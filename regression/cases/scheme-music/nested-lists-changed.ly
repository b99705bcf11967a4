\version "2.24.0"
\header {
  texidoc = "A change deep within a list that a property holds, or within a part that was put there
    later, changes the property."
}
#(define music (make-music 'NoteEvent 'pitch #{ c' #} 'duration #{ 1 #} 'tags (list 'a)))
#(define tail (list 'b))
#(set-cdr! (ly:music-property music 'tags) tail)
#(set-car! tail 'c)
#(define corner (cons 2 2))
#(define points (list '(0.5 . 0) '(1 . 2) corner '(4 . 0)))
#(define tags (list 'x))
#(define other (make-music 'RestEvent 'duration #{ 1 #} 'tags tags))
#(ly:music-set-property! other 'tags (list 'y))
#(set-car! tags 'z)
\new Voice \with { \override Slur.control-points = #points } {
  \removeWithTag #'c \music \removeWithTag #'b \music \removeWithTag z \other
  \applyContext #(lambda (context) (set-cdr! corner 6))
  e''2( e'')
}
