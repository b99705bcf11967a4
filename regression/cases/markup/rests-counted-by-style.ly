\version "2.24.0"
\header { texidoc = "Of these rests of three bars, only the last two carry a number." }
\markup \override #'(word-space . 4) \line {
  \override #'(style . mensural) \multi-measure-rest-by-number #3
  \override #'(style . petrucci) \multi-measure-rest-by-number #3
  \override #'(style . semipetrucci) \multi-measure-rest-by-number #3
  \override #'(style . blackpetrucci) \multi-measure-rest-by-number #3
}
