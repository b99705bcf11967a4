\version "2.24.0"
\header {
  texidoc = "A score may hold two million expressions with its unfolded and percent repeats counted
    out, and no more; volta repeats count once."
}
within = \score { \repeat unfold 1999 \repeat percent 999 c'4 }
folded = \score { \repeat volta 2000 \repeat volta 2000 c'4 }
#(format #t "read\n")
beyond = \score { \repeat unfold 2000 \repeat percent 999 c'4 } % expect error: limit reached
