\version "2.26.0"
\header { texidoc = "The bars hold c and e; c alone, once e has joined its group; and c and d, once d has left it." }
notes = { \tag one c'4 \tag two d' \tag three e' \bar "||" }
group = \tagGroupRef one,two
first = \keepWithTag one \notes
\addToTagGroup \group three
second = \keepWithTag one \notes
\removeFromTagGroup \group two
{ \cadenzaOn \first \second \keepWithTag one \notes }
