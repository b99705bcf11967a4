\version "2.24.0"
\header { texidoc = "Double sharps and flats come last in the signature." }
{ \key gis \major gis'1 \key fes \major fes' }
