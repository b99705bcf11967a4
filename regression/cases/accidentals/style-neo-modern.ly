\version "2.24.0"
\header { texidoc = "In the neo-modern style a sign is repeated unless the note follows itself." }
{ \accidentalStyle neo-modern gis'4 gis' a' gis' }
