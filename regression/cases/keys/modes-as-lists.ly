\version "2.24.0"
\header { texidoc = "A mode lists the alterations of its scale on C, in the order of the steps." }
#(for-each (lambda (mode) (format #t "~a\n" mode)) (list major dorian locrian))
{ \key e \dorian e'1 }
