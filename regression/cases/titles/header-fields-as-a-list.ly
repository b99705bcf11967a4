\version "2.24.0"
\header {
  texidoc = "A markup command finds the fields of the header among its properties, also when it goes
    through them as lists."
  opus = "Op. 9"
}
#(define-markup-command (opus layout props) ()
   (interpret-markup layout props
     (or (any (lambda (alist) (assq-ref alist 'header:opus)) props) "none")))
\paper { #(set-paper-size "a8landscape") bookTitleMarkup = \markup \box \opus }
{ c'1 }
