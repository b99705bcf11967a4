\version "2.24.0"
\header { texidoc = "A fermata goes outside a slur." }
{ d''4( g''2\fermata e''4) }
