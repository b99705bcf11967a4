\version "2.24.0"
\header {
  texidoc = "A note's footnote takes room on its page, also under a hairpin whose own footnote
    comes pages later."
}
\paper { #(set-paper-size "a7landscape") indent = 0 tagline = ##f }
tall = \markup \column { "This note" "is missing" "from all" "the parts" "and the print." }
{
  \override Score.Footnote.spanner-placement = #RIGHT
  g'1-\footnote #'(1 . -1) "Editorial." \< \break
  \footnote #'(1 . 2) \tall a'1 \break
  b'1 \break c''1 \break
  d''2 c''\!
}
