\version "2.24.0"
\header { texidoc = "A script that the file defines is engraved like the others." }
\layout { \context { \Score scriptDefinitions = #(acons 'ring
  '((script-stencil . (feta . ("open" . "open"))) (padding . 1.5) (direction . -1))
  default-script-alist) } }
ring = #(make-articulation 'ring)
{ c''2\ring f'\ring }
