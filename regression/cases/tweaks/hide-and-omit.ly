\version "2.24.0"
\header { texidoc = "A hidden accidental keeps its room; an omitted one does not." }
{ g'16 \once \hide Accidental gis' g'8 r4 a'16 \once \omit Accidental ais' a'8 r4 }
