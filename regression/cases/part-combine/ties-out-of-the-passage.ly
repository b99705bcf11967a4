\version "2.24.0"
\header { texidoc = "Parts that end together on a tie stay together up to their end." }
\new Staff {
  \partCombine { g'2 a'~ } { g'2 a'~ }
  \partCombine { a'2 b' } { a'2 b' }
}
