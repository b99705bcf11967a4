\version "2.24.0"
\header {
  texidoc = "Numbers are read in each radix and exactness, and written in the shortest form that
    reads back."
}
\include "show.ily"
#(show "prefixes" #xff #b-101 #o17 #d19 #e1.25 #e-.5 #e1e2 #i3/4 #x#e10 #e#x10 #e7/2 #XA/F #i5)
#(show "strings" (map string->number '("+12" "-0" "1/0" "1/2/3" "1/-2" "-" "1e" "e1" "1.5e2" "a"
                                       "#q1" "#e+inf.0" "#xg" "12345678901234567890" "-7/14")))
#(show "radixes" (string->number "ff" 16) (string->number "12" 2) (string->number "a" 11)
       (string->number "12" 8) (string->number "1e" 16) (string->number "z" 36)
       (number->string 255 16) (number->string -5/3 2) (number->string 35 36) (number->string 10 11)
       (number->string 2.5 2) (number->string 1.5 10))
#(show "reals" 0.0 -0.0 1.0 0.001 0.0015 0.0001 1.5e-7 10000.0 1e7 1.5e7 12345678.0 1e21 -2e8 1.0e6
       +inf.0 -inf.0 +nan.0 0.5)
