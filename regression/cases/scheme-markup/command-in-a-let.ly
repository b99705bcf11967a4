\version "2.24.0"
\header { texidoc = "A markup command that is defined within a let sees its variables, and is known outside." }
#(let ((word "da capo"))
   (define-markup-command (instruction layout props) ()
     (interpret-markup layout props (make-italic-markup word))))
{ g'1^\markup \instruction }
