\version "2.24.0"
\header { texidoc = "Over one note, the sign has just a hook." }
{ d''4 \ottava 1 a''' \ottava 0 d''2 }
