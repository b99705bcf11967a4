\version "2.24.0"
\header { texidoc = "Hairpins run from the left of the first head to the right of the last." }
{ g'4\< a' b' c''\! c''\> b' a' g'\! }
