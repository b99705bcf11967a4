\version "2.26.0"
\header { texidoc = "The flag styles `default', `stacked' and `mensural' can be set by name." }
flags = { g'16 d''32 r r8 }
{
  \autoBeamOff
  \override Flag.style = #'default \flags
  \override Flag.style = #'stacked \flags
  \override Flag.style = #'mensural \flags
}
