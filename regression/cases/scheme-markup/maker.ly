\version "2.24.0"
\header {
  texidoc = "A command of the file's own gets a maker function: both words are circled and small."
}
#(define-markup-command (cue layout props text) (markup?)
   (interpret-markup layout props (make-circle-markup (make-tiny-markup text))))
\markup { \cue A #(make-cue-markup "B") }
