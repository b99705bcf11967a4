\version "2.24.0"
\header { texidoc = "A hairpin takes a line style." }
{ g'2-\tweak style #'dashed-line \> a' b' c''\! }
