\version "2.24.0"
\header {
  texidoc = "The default layout and MIDI block know their kind and the type of their contexts, and
    the layout knows the units of length."
}
#(for-each
  (lambda (output)
    (format #t "~a ~a\n"
            (ly:output-def-lookup output 'output-def-kind)
            (ly:context-def-lookup (ly:output-def-lookup output 'Voice) 'group-type)))
  (list $defaultlayout $defaultmidi))
#(format #t "~,1f\n" (ly:output-def-lookup $defaultlayout 'cm))
{ c''1 }
