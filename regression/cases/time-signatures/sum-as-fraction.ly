\version "2.26.0"
\header {
  texidoc = "time-signature->fraction gives a sum of terms as one fraction in its shortest unit."
}
\include "../scheme/show.ily"
#(show "sums" (map time-signature->fraction
                   '((3 . 4) ((2 3) . 8) ((1 . 4) (3 . 8)) ((3 . 8) (1 . 4) (1 . 16)))))
