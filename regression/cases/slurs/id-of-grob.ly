\version "2.24.0"
\header { texidoc = "Each slur knows the name that it was given." }
#(define (report slur) (format #t "~s " (ly:grob-property slur 'spanner-id)))
{ \override Slur.after-line-breaking = #report c''4\=1( d''\=inner^( e''\=inner) f''\=1) }
