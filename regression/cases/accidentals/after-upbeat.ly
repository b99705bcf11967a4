\version "2.24.0"
\header { texidoc = "An upbeat is a bar of its own: its accidentals are written again in the first full bar, and need no natural there." }
{ \time 3/4 \partial 4 fis'8 gis' | fis'4 g' fis' }
