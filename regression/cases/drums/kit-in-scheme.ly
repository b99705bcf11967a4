\version "2.24.0"
\header {
  texidoc = "Each entry of a kit has the style of the head, its articulation or false, and its
    place."
}
#(format #t "~a\n" (hashq-ref drums-style 'ridecymbal))
#(format #t "~a\n" (hashq-ref bongos-style 'lobongo))
\drums { cymr2 sn }
