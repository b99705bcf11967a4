\version "2.24.0"
\header { texidoc = "`\\autoBeamOff' lets an automatic beam that is under way run to its end." }
\relative c'' { c8 d \autoBeamOff e f g f e d | \autoBeamOn c16 d \autoBeamOff e f g f e d r2 | }
