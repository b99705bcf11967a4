\version "2.24.0"
\header { texidoc = "A common hairpin is printed once; one in a single part parts the voices." }
\partCombine
  \relative { b'4\< c d e\f | e\> d c b\! }
  \relative { g'4\< a b c\f | c b a g }
