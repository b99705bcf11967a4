\version "2.24.0"
\header { texidoc = "The direction of each tie can be read, once it has been chosen." }
#(define (report tie) (format #t "~a " (ly:grob-property tie 'direction)))
{ \override Tie.after-line-breaking = #report g'4~ g' d''~ d'' <e' g' d''>2~ q }
