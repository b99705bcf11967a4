\version "2.24.0"
\header {
  texidoc = "Durations and moments are made from their parts, and compare by main part first and
    grace part next."
}
\include "../scheme/show.ily"
#(define m ly:make-moment)
#(show "moments" (m 3 4) (m 1/4 -1/8) (m 1/4 0) (m 1 4 -1 8) (m 3 1) (m 1/2))
#(show "order" (ly:moment<? (m 1/4 -1/8) (m 1/4)) (ly:moment<? (m 1/4) (m 1/4))
       (ly:moment<? (m 1/4 -1/8) (m 1/4 -1/16)) (equal? (m 1/4) (m 2 8)) (equal? (m 1/4) 1/4)
       (equal? (m 1/4 -1/8) (m 1/4)) (ly:moment-add (m 1/4) (m 0 -1/8))
       (ly:moment-add (m 1) (m 1/3)))
#(show "durations" (ly:make-duration 2 1) (ly:make-duration 3 0 2/3) (ly:make-duration 3 2 2 3)
       (map ly:duration-length (list (ly:make-duration -2) (ly:make-duration 8 3))))
#(show "pitches" (ly:make-pitch 0 9 1/2) (ly:make-pitch 0 -1 -1) (ly:make-pitch -3 2 -3/4)
       (equal? #{ cis' #} #{ cis' #}) (equal? #{ cis' #} #{ c' #}) (equal? #{ c' #} 0)
       (ly:pitch<? #{ ces' #} #{ c' #}) (ly:pitch-semitones #{ cis'' #}))
#(show "intervals" (interval-length '(1 . 3/2)) (interval-length '(2 . 3/2))
       (interval-length '(2 . 2)))
