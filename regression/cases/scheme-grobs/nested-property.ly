\version "2.24.0"
\header { texidoc = "A nested property is set from a callback: the stems are short." }
#(define (shorten stem) (ly:grob-set-nested-property! stem '(details lengths) '(2.5)))
{ \override Stem.before-line-breaking = #shorten \stemUp f'4 g' a' f' }
