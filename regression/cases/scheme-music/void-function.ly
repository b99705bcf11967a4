\version "2.24.0"
\header { texidoc = "A void function gathers words and adds no music; the text lists both." }
#(define remembered '())
remember = #(define-void-function (word) (string?) (set! remembered (cons word remembered)))
{ \remember "first" c''2 \remember "second" d'' }
\markup \line #(reverse remembered)
