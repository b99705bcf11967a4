\version "2.24.0"
\header { texidoc = "Two hairpins meet under a note with a small gap." }
{ g'4\< a' b'\> a' g'2 g'\! }
