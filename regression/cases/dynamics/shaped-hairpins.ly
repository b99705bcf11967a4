\version "2.24.0"
\header { texidoc = "Hairpins can be flared, or level with a hook." }
{ g'2-\tweak stencil #flared-hairpin \< a'4 b'\f g'2-\tweak stencil #constante-hairpin \< a'4 b'\! }
