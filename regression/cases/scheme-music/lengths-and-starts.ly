\version "2.24.0"
\header {
  texidoc = "Grace notes give music an early start and no length; a repeat counts each pass with
    its ending, and lyrics that follow a voice set no length."
}
\include "../scheme/show.ily"
#(define (timing music) (list (ly:music-length music) (ly:music-start music)))
#(show "grace" (timing #{ \grace { c8 d } #}) (timing #{ { \grace c8 d4 } #})
       (timing #{ { d4 \grace c8 } #}) (timing #{ << \grace c8 { \grace c4 d2 } e1 >> #})
       (timing #{ { \stemUp { } \grace c16 d4 } #})
       (timing #{ { \transpose c d d4 \grace c16 e4 } #}))
#(show "repeats" (timing #{ \repeat unfold 3 { \grace c8 d4 } #})
       (timing #{ \repeat unfold 3 c4 \alternative { d2 e1 } #})
       (timing #{ \repeat volta 3 c4 \alternative { d2 e1 } #}) (timing #{ \repeat percent 3 c4 #})
       (timing #{ \repeat unfold 3 { c4 \volta 2 d2 \unfolded e8 } #})
       (timing #{ \repeat unfold 2 { \volta 2 d2 \grace c8 c4 } #}))
#(show "others" (timing #{ \unfolded c4 #}) (timing #{ \partial 4 #}) (timing #{ <c e>2 #})
       (timing #{ << c2 \lyricsto "v" { la1 la } >> #})
       (timing #{ \tuplet 3/2 4 { c8 d e f g a } #})
       (timing #{ <> #}) (timing #{ << >> #}))
