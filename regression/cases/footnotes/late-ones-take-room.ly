\version "2.24.0"
\header { texidoc = "Each page makes room for the footnotes of just its own systems." }
\paper { #(set-paper-size "a7landscape") indent = 0 tagline = ##f }
tall = \markup \column { "This note" "is missing" "from all" "the parts" "and the print." }
{
  \footnote #'(1 . 2) "Or sharp." g'1 \break
  a'1 \break b'1 \break c''1 \break d''1 \break
  \footnote #'(1 . 2) \tall c''1 \break
  b'1 \break a'1 \break
  \footnote #'(1 . 2) "Or flat." g'1
}
