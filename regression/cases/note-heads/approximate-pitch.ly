\version "2.26.0"
\header { texidoc = "Arrows without ledger lines point up from a high note and down from a low one." }
{ b'4 \approximatePitch d''' b' \approximatePitch g }
