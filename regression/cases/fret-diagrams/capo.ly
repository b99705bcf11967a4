\version "2.24.0"
\header { texidoc = "A capo is a thick bar on the first fret shown." }
{ a'1^\markup \fret-diagram-verbose #'((capo 2) (mute 6) (place-fret 4 4) (place-fret 2 3)) }
