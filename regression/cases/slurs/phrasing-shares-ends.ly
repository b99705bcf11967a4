\version "2.24.0"
\header { texidoc = "A phrasing slur starts and ends where a slur within it does." }
{ e''4(\( d'') c''( g')\) e'8(\( e' f') b' f' e' d'( b)\) }
