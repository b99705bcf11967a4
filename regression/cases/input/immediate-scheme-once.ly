\version "2.24.0"
\header {
  texidoc = "An expression after $ is evaluated once, even where the parser looks at it before it
    is due."
}
#(define (noted label value) (format #t "~a\n" label) value)
first = c'4
$(noted "after an assignment" #{ { d'4 } #})
{ \stemUp e'4 \tweak font-size 2 f' $(noted "after an argument" #{ g'4 #})
  $(noted "pitch" #{ a' #}) 4 }
