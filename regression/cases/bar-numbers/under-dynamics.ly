\version "2.24.0"
\header { texidoc = "A line of dynamics over the staff does not lift the bar number." }
\paper { ragged-right = ##t }
<< \new Dynamics { s1\p s1\f } \new Staff { f'1 \break a'1 } >>
