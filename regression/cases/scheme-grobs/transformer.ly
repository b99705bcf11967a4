\version "2.24.0"
\header { texidoc = "A transformer builds on the default: the later stems are half as long again." }
{ f'4 a' \override Stem.length = #(grob-transformer 'length (lambda (stem usual) (* 1.5 usual))) f' a' }
