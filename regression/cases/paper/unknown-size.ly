\version "2.24.0"
\header { texidoc = "An unknown size is reported and changes nothing." }
\paper { #(set-paper-size "napkin") } % expect warning: Unknown paper size
{ g'1 }
