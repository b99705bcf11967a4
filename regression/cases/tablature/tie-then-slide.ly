\version "2.24.0"
\header { texidoc = "A tied fret from which a slide or slur starts is shown in parentheses." }
\new TabStaff { a4~ a\glissando b2\3 c'4~ c'( d'2) }
