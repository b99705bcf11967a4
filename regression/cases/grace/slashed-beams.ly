\version "2.26.0"
\header { texidoc = "Each group of grace notes has a slash across its first stem and its beam." }
{ \slashedGrace { a'16 b' } c''2 \slashedGrace { f''16 e'' d'' } c''2 }
