\version "2.24.0"
\header { texidoc = "A trill that is not stopped lasts to the end." }
{ d''1\startTrillSpan d'' }
