\version "2.24.0"
\header { texidoc = "Eccentricity moves the crown of a slur along it." }
{ \override Slur.eccentricity = #3 d''4( d'' d'' d'' | d''1) }
