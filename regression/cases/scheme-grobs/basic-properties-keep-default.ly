\version "2.24.0"
\header { texidoc = "Among the basic properties, the default stands behind its override: both stems are three times as thick as usual." }
#(define (tripled grob)
   (* 3 (assq-ref (reverse (ly:grob-basic-properties grob)) 'thickness)))
{ \override Stem.thickness = #tripled c'2 d' }
