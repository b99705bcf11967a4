\version "2.24.0"
\header { texidoc = "An offset adds to the usual padding: the second text is two spaces higher." }
{ c'''2^"a" \once \offset padding 2 TextScript c'''^"a" }
