\version "2.24.0"
\header {
  texidoc = "Played backwards, slurs, hairpins, beams and ties still start before they end."
}
\retrograde { c'4(\< d' e')\! f'~ | f'8[ g' a'] b'\( c''4\> d''\)\p }
