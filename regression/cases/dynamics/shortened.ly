\version "2.24.0"
\header { texidoc = "The ends of a hairpin can be moved in and out." }
{ g'2-\tweak shorten-pair #'(2 . -2) \< a'\! g'1 }
