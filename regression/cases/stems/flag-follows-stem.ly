\version "2.24.0"
\header { texidoc = "A flag takes the colour and the transparency of its stem." }
{ \autoBeamOff \once \override Stem.color = #red f'8 \once \hide Stem f' r2. }
