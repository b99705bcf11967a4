\version "2.24.0"
\header { texidoc = "A phrasing slur takes a direction of its own." }
{ \phrasingSlurDown d''4\( e''( f'') d''\) }
