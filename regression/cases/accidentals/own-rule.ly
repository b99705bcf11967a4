\version "2.24.0"
\header { texidoc = "A rule written in Scheme decides alone: here every f has a sign, and nothing else." }
#(define (every-f context pitch . place) (cons #f (= 3 (ly:pitch-notename pitch))))
{ \set Staff.autoAccidentals = #`(Staff ,every-f) f'4 fis' fis' gis' }
