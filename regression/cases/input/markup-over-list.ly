\version "2.24.0"
\header { texidoc = "A command before a list applies to each word: three boxes, then one." }
\markup { \box { one by one } \box \line { all at once } }
