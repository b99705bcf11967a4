\version "2.24.0"
\header { texidoc = "Leaders keep one dot, even where the words leave no room for it." }
{
  c''1^\markup \override #'(line-width . 13) \fill-with-pattern #2 #CENTER . Overture 12
}
