\version "2.24.0"
\header {
  texidoc = "The piece of a slur that has one note runs level to the line break, also on the side
    of the stem."
}
\paper { ragged-right = ##t }
{ g'2 g'^( \break f') e''_( \break f'') r }
