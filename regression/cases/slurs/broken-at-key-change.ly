\version "2.24.0"
\header { texidoc = "A broken slur stops before a new key, and starts again after it." }
{ d''1( \break \key a \major e''1) }
