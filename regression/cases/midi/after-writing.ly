\version "2.24.0"
\header {
  texidoc = "A procedure in the midi block is told of each file that has been written, and of the
    score's header."
}
\score {
  { c'1 }
  \header { title = "Air" }
  \midi {
    after-writing = #(lambda (performance file)
                       (format #t "~a ~a\n" (module-ref (car (ly:performance-headers performance))
                         'title)
                               (string? file)))
  }
}
