\version "2.26.0"
\header {
  texidoc = "A bar check passes at the end of a first ending though the second starts within a
    bar, and at the first bar line after a cadenza."
}
{
  \repeat volta 2 { c''1 | d''2 \alternative { { e''2 | } { f''2 | } } }
  c''2 \cadenzaOn d''8[ e'' f''] \cadenzaOff g''2 |
  \grace { a''16 g'' } f''1 |
}
