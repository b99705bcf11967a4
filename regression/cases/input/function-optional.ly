\version "2.24.0"
\header {
  texidoc = "An optional argument may be given, left out, or replaced by \\default: three, two and two notes."
}
echo = #(define-music-function (count music) ((index? 2) ly:music?)
  #{ \repeat unfold #count $music #})
{ \time 7/4 \echo 3 c'4 \echo e'4 \echo \default g'4 }
