\version "2.26.0"
\header { texidoc = "A word that ends on a melisma gets a line; one with a hyphen or a single note gets none." }
{ g'4( a' b' a') | g'( e') d' g' | a'2( g') }
\addlyrics { \set autoExtenders = ##t Oh, riv -- er run on }
