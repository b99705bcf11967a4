\version "2.24.0"
\header {
  texidoc = "A hairpin that ends on the first note of a line, or on a grace note before that, has
    no piece there and opens fully before the break."
}
\paper { indent = 0 line-width = 60 }
{
  \override Hairpin.to-barline = ##f
  c''2\< d'' \break
  e''2\! f''\< \break
  \grace { c''8 d'' e'' f''\! } g''2 f''\> \break
  e''2 d''\!
}
