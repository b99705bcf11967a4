\version "2.24.0"
\header {
  texidoc = "Between #{ and #} a lone pitch, duration or post-event is that value; several
    items are music, and a note without a duration takes the last one."
}
\include "../scheme/show.ily"
pitch = #(ly:make-pitch 0 4)
#(define (name music) (ly:music-property music 'name))
#(define (names music) (map name (ly:music-property music 'elements)))
#(show "alone" #{ fis' #} #{ 4. #} #{ 8 #} #{ 1*3 #} #{ #pitch #} #{ "text" #})
#(show "music" (name #{ #}) (name #{ c'4 #}) (names #{ c' d' #})
       (names #{ 4 8 #})
       (name #{ ( #}) (name #{ -. ( #}) (names #{ -. ( #}) (names #{ c'4 #(if #f #f) r #}))
twice = #(define-music-function (note) (ly:pitch?) #{ $note $note #})
{ c'8 \twice d' e'2 \twice f' $#{ 4 8 8 #} }
