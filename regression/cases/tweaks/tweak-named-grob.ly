\version "2.24.0"
\header { texidoc = "A tweak that names a grob reaches the accidental, not the head." }
{ \tweak Accidental.font-size 4 gis'2 ais' }
