\version "2.24.0"
\header {
  texidoc = "A script keeps clear of a slur that is shaped to bulge past its ends, on a lower
    staff."
}
<<
  \new Staff R1*2
  \new Staff {
    \shape #'((0 . 0) (-5 . 2) (5 . 2) (0 . 0)) Slur c''4(\turn d''\prall e''\turn c'')\prall
    \shape #'((0 . 0) (9 . -1) (-9 . -2) (0 . 0)) Slur e'4(_\turn d'_\prall f'_\turn e')
  }
>>
