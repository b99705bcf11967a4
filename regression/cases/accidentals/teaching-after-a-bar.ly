\version "2.24.0"
\header { texidoc = "The teaching style also reminds of what the last bar altered." }
{ \accidentalStyle teaching \key d \major gis'2 f' | g' fis' | c'' cis'' | cis''1 }
