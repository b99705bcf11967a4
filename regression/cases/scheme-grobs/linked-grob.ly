\version "2.24.0"
\header { texidoc = "A stem's callback counts its heads: stems of chords are thick." }
#(define (by-heads stem) (if (> (ly:grob-array-length (ly:grob-object stem 'note-heads)) 1) 4 1.3))
{ \override Stem.thickness = #by-heads e'4 <e' g'> f' <d' f' a'> }
