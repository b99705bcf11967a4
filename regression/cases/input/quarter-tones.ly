\version "2.24.0"
\header { texidoc = "Quarter-tone endings give the four microtonal accidentals." }
{ geseh'4 geh' gih' gisih' }
