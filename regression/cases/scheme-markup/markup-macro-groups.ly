\version "2.24.0"
\header {
  texidoc = "In the markup macro a group that opens with a keyword is a markup, and any other
    list is a call."
}
\include "../scheme/show.ily"
#(define name "name")
\markup #(markup #:box (#:italic "a") #:circle (#:bold "c") #:line ((#:tiny "d") "e")
                 #:bold (string-append "f" "g") #:column ("h" name))
#(show "makers" (markup? (make-bold-markup "a")) (try (markup #:bold))
       (markup->string (markup "a" "b")))
#(define-markup-command (twice layout props text) (markup?)
   #:properties ((gap 2) (thickness))
   #:as-string (string-append (markup->string text) "+")
   (interpret-markup layout props (markup text #:hspace gap text (if thickness "!" "?"))))
#(define-markup-command double twice-markup)
#(show "command" (markup->string (make-twice-markup "x")) (defined? 'make-double-markup))
\markup { \twice a \override #'(gap . 5) \override #'(thickness . 1) \double b }
