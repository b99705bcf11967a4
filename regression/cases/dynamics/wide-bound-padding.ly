\version "2.24.0"
\header {
  texidoc = "A wider bound-padding widens every gap: between hairpins that meet, after a mark,
    before words and before a bar line."
}
\paper { line-width = 140 ragged-right = ##f }
{
  \override Hairpin.bound-padding = #2.4
  c''2\< d''\> e'' d''\! c''2\p\< d''2 e''2\< f''\dim e''2 d''\!
}
