\version "2.26.0"
\header { texidoc = "A flared hairpin starts from its circle of niente, and two that meet share one." }
{
  \override Hairpin.stencil = #flared-hairpin
  \override Hairpin.circled-tip = ##t
  g'2\< a' b'\f\> a' g'\< a' b'1\!
}
