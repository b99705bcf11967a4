\version "2.24.0"
\header {
  texidoc = "Footnotes are numbered from left to right and from the top down, also on clefs at a
    break and on either piece of a slur; each mark stands on the side of its offset."
}
\paper { #(set-paper-size "a6") footnote-padding = 2\mm footnote-footer-padding = 5\mm }
<<
  \new Staff {
    \footnote #'(-1 . 2) "first" c''4 d''-\footnote #'(2 . -1) "slur"
      ( e'' \footnote #'(0 . 2) "third" f'' |
    \break \footnote #'(1 . 2) "time" Staff.TimeSignature \time 2/4 g''4)
    \footnote #'(1 . -2) "stem" Stem a'' | \time 3/4 b''2.
  }
  \new Staff {
    \footnote #'(1 . -2) "second" c'2
    d'2-\tweak Footnote.spanner-placement #RIGHT \footnote #'(-1 . -2) "hairpin" \< | e'4 f'\! |
      g'2.
  }
>>
