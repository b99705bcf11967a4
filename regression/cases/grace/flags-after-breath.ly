\version "2.24.0"
\header { texidoc = "Grace notes keep their flags after a breath that ends an automatic beam, and have their beam after any other." }
{ e'8 f' \breathe \grace { a'16 b' } g'4 \breathe \grace { a'16 b' } g'2 }
