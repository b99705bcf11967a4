\version "2.24.0"
\header { texidoc = "A highlight goes on under the clef of the next line, then changes colour." }
\paper { ragged-right = ##t }
{ d'1 \staffHighlight "lightblue" e'1 \break f'2 \staffHighlight "pink" g'2 a'1 }
