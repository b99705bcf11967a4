\version "2.24.0"
\header { texidoc = "Quarter-tone alterations have signs of their own." }
{ geseh'4 aeh' bih' cisih'' }
