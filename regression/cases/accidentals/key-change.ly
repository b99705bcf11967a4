\version "2.24.0"
\header { texidoc = "A new key wipes out what was altered earlier in the bar." }
{ gis'4 gis' \key f \major gis' g' }
