\version "2.24.0"
\header { texidoc = "A slur rises to clear a high note in its middle." }
{ c''8( d'' a'' c''' a'' f'' d'' c'') }
