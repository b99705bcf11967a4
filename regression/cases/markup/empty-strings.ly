\version "2.24.0"
\header { texidoc = "An empty string takes no room in a line or a column, but null does." }
\markup { \box \column { a "" b } \box \column { a \null b } \box \line { a "" b } }
