\version "2.24.0"
\header { texidoc = "Two alterations of one note stand side by side." }
{ <g'! gis'>2 <aes' ais'> }
