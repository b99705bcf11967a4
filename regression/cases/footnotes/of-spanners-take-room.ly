\version "2.24.0"
\header {
  texidoc = "A footnote on a broken spanner takes room on the page of the piece that it marks: the
    first or the last."
}
\paper { #(set-paper-size "a7landscape") indent = 0 tagline = ##f }
tall = \markup \column { "This hairpin" "is missing" "from all" "the parts" "and the print." }
{
  g'1 \break
  a'1-\footnote #'(1 . -1) \tall \< \break
  b'1 \break
  c''2 c''\! \break
  \override Score.Footnote.spanner-placement = #RIGHT
  d''1-\footnote #'(1 . -1) \tall \> \break
  c''1 \break
  b'2 b'\! \break
  a'1 \break
  g'1
}
