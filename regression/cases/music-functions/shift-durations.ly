\version "2.24.0"
\header { texidoc = "The same figure in halved values, then doubled." }
figure = { g'4. a'8 b'2 }
{ \figure \shiftDurations 1 0 \figure r2 \shiftDurations -1 0 \figure }
