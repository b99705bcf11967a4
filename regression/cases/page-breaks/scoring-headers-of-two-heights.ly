\version "2.24.0"
\header {
  texidoc = "A tall header on even pages, and a footer on the last, take room from the systems and
    count in the logged demerits."
}
#(ly:set-option 'debug-page-breaking-scoring)
\paper {
  #(set-paper-size "a8") indent = 0 ragged-last-bottom = ##f page-count = 4
  oddHeaderMarkup = \markup "odd"
  evenHeaderMarkup = \markup \column { an even and tall one }
  oddFooterMarkup = \markup \if \on-last-page \column { the end }
}
{ \repeat unfold 9 { g'2 b' \break } }
