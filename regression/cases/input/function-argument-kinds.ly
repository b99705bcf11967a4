\version "2.24.0"
\header {
  texidoc = "The same digits are a number or a duration, as the function asks: four eighths, then two halves."
}
pulse = #(define-music-function (count length pitch) (index? ly:duration? ly:pitch?)
  #{ \repeat unfold #count { $pitch $length } #})
{ \pulse 4 8 a' r2 \pulse 2 2 f' }
