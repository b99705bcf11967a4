\version "2.24.0"
\header { texidoc = "The size commands change heads, flags and accidentals." }
{ \teeny fis'8 r \small gis' r \normalsize ais' r \huge bis' r }
