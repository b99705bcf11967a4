\version "2.26.0"
\header { texidoc = "Two scripts that are tweaked to the left of a head stand side by side." }
{ b'2\atLeft \accent \atLeft \prall a' }
