\version "2.24.0"
\header { texidoc = "A hairpin that ends on a downbeat stops at the bar line, unless told not to." }
{ g'1\< g'\! \override Hairpin.to-barline = ##f g'\> g'\! }
