\version "2.24.0"
\header { texidoc = "After ZZ, rehearsal marks go on with AAA, and count in each place." }
{ g'1 \mark 650 a'1 \mark \default b'1 \mark 680 c''1 \mark 1302 d''1 }
