\version "2.24.0"
\header {
  texidoc = "A markup command reads properties with and without defaults, after a description and a
    category."
}
#(define-markup-command (report layout props text) (markup?)
   #:category other
   #:properties ((gap 2) (label) (font-size 0))
   "Shows its properties."
   (interpret-markup layout props (markup text #:hspace gap (format #f "~a ~a" label font-size))))
#(define-markup-command (bare layout props) () (interpret-markup layout props "bare"))
\markup \column { \report a \override #'((gap . 5) (label . x)) \large \report b \bare }
