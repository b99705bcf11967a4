\version "2.24.0"
\header { texidoc = "Each note is labelled with its semitones above middle C: 0, 6 and 13." }
counted = #(define-music-function (pitch) (ly:pitch?)
             #{ $pitch 2 ^#(number->string (ly:pitch-semitones pitch)) #})
{ \counted c' \counted fis' \counted des'' }
