\version "2.24.0"
\header {
  texidoc = "The endings within a repeat are given their passes when it is read, however deep they
    stand; those of an inner repeat keep their own."
}
\include "../scheme/show.ily"
#(define (passes music)
   (fold-some-music (lambda (each) (music-is-of-type? each 'volta-specification))
                    (lambda (each found)
                      (append found (list (ly:music-property each 'volta-numbers))))
                    '() music))
#(show "within" (passes #{ \repeat volta 3 { c'4 { \alternative { d' e' } } } #}))
#(show "nested" (passes #{ \repeat volta 2 { \repeat volta 3 { c'4 \alternative { d e f } } } #}))
#(show "one ending" (ly:music-length #{ \repeat unfold 3 c4 \alternative { d2 } #}))
