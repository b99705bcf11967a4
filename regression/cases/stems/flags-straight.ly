\version "2.24.0"
\header { texidoc = "Flags can be straight strokes: modern, old or flat." }
{
  \autoBeamOff
  \override Flag.stencil = #modern-straight-flag f'8 e''16 r
  \override Flag.stencil = #old-straight-flag f'8 e''16 r
  \override Flag.stencil = #flat-flag f'8 e''16 r r4
}
