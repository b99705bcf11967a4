\version "2.24.0"
\header { texidoc = "A stroke through the flag runs up or down with the stem." }
{ \autoBeamOff \override Flag.stroke-style = "grace" f'8 e'' r2. }
