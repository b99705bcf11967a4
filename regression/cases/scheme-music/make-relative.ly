\version "2.24.0"
\header {
  texidoc = "A figure made from one pitch follows relative mode: the broken octaves climb by
  step."
}
broken = #(define-music-function (low) (ly:pitch?)
            (make-relative (low) low
              #{ $low 8 $(ly:pitch-transpose low (ly:make-pitch 1 0)) 8 #}))
\relative c' { \broken c \broken d \broken e \broken f }
