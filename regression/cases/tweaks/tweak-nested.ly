\version "2.24.0"
\header { texidoc = "A tweak may set one entry of a list: the first stem is long." }
{ \tweak Stem.details.lengths #'(6 6 6) e'2 e' }
