\version "2.24.0"
\header { texidoc = "A long slur rises over its one inner note, also when it leans." }
\paper { ragged-right = ##f line-width = 150\mm }
{
  c''2( b'' c''1)
  \override Slur.eccentricity = #2 c''2( b'' c''1)
  \override Slur.eccentricity = #-1.5 c''1( a''2 c'')
}
