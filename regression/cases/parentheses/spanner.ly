\version "2.24.0"
\header { texidoc = "Parentheses go round a hairpin." }
{ a'2-\parenthesize \< b'\! }
