\version "2.24.0"
\header { texidoc = "Marks run through the alphabet, without I, and go on with two letters." }
{ g'1 \mark 8 a' \mark \default b' \mark 25 c'' \mark \default d'' }
