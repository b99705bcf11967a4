\version "2.24.0"
\header { texidoc = "With printPartCombineTexts off, solos and unisons are unmarked." }
\new Staff \with { printPartCombineTexts = ##f } \partCombine { a'2 r | a'1 } { r2 f' | a'1 }
