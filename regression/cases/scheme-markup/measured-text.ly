\version "2.24.0"
\header { texidoc = "A command measures its text, and draws a line of that width above it." }
#(define-markup-command (topped layout props text) (markup?)
   (let* ((words (interpret-markup layout props text))
          (width (ly:stencil-extent words X)))
     (ly:stencil-combine-at-edge words Y UP (make-filled-box-stencil width '(0 . 0.2)) 0.4)))
\markup { \topped short \topped "a longer one" }
