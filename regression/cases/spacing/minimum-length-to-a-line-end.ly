\version "2.24.0"
\header {
  texidoc = "A hairpin that ends at the bar line of a line break has its minimum length there."
}
\paper { ragged-right = ##t }
{
  \override Hairpin.minimum-length = 20
  c''2 d''4 e''\< \break f''1\!
}
