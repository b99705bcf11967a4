\version "2.24.0"
\header { texidoc = "Each usual meter has its own groups of beamed eighths and sixteenths." }
\layout { indent = 0 \context { \Score \omit BarNumber } }
meter = #(define-music-function (time) (fraction?) (let ((eighths (* 8 (/ (car time) (cdr time)))))
  #{ \time #time \repeat unfold #eighths c''8 \repeat unfold #(* 2 eighths) c''16 #}))
{ \meter 2/2 \meter 3/2 \meter 2/4 \meter 3/4 \meter 6/4 \meter 2/8 \meter 3/8 \meter 4/8 \meter 5/8 \meter 8/8 \meter 9/8 }
