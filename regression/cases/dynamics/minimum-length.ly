\version "2.24.0"
\header { texidoc = "A hairpin's minimum length pushes notes apart." }
{ g'8\< a'\! \override Hairpin.minimum-length = 10 g'\< a'\! r2 }
