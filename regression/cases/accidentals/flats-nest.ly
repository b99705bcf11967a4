\version "2.24.0"
\header { texidoc = "Flats a fourth or a sixth apart nest into each other's outlines." }
{ <ees' aes'>2 <ges' ees''> }
