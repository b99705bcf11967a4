\version "2.26.0"
\header {
  texidoc = "In-notes and both their paddings take room, so that a page holds fewer systems."
}
\paper {
  #(set-paper-size "a7landscape") indent = 0 tagline = ##f
  in-note-padding = 1 in-note-system-padding = 11
}
{
  \override Score.Footnote.footnote = ##f
  \footnote #'(1 . 1) "Or a third lower." e''1 \break
  \footnote #'(1 . 1) "Held." d''2 \footnote #'(1 . 1) "Short." c''2 \break
  \footnote #'(1 . 1) "Softly." b'1 \break
  a'1 \break g'1
}
