\version "2.24.0"
\header {
  texidoc = "The location in a function is that of its whole call, also after an inner call or a
    fragment has been read; the music that it gives has that origin."
}
#(define (say label place) (format #t "~a: ~s\n" label (cdr (ly:input-both-locations place))))
inner = #(define-music-function (music) (ly:music?) (say "inner" (*location*)) music)
outer = #(define-music-function (music) (ly:music?)
           (let ((made #{ { #music } #}))
             (say "outer" (*location*))
             made))
tune = \outer \inner {
  c'4 d' }
#(say "music" (ly:music-property tune 'origin))
loop = \repeat unfold 2
  e'4
#(say "repeat" (ly:music-property loop 'origin))
#(format #t "~s\n" (cdr (ly:input-file-line-char-column (ly:music-property tune 'origin))))
#(format #t "~s ~s\n" $current-book (basename input-file-name))
