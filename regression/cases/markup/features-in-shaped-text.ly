\version "2.24.0"
\header {
  texidoc = "Text with combining marks or of a joining script still heeds its font features. A
    joiner leaves no trace, and a non-joiner parts two Arabic letters."
}
accented = #(string-append "AVATAR office q" (string #\x301) " To" (string #\x200d) "y")
\markup \override #'(font-name . "DejaVu Sans") \fontsize #3 \column {
  \accented
  \override #'(font-features . ("-kern")) \accented
  \override #'(font-features . ("-liga")) \accented
  #(string-append "سلام سل" (string #\x200c) "ام")
  "سلام שלום نور"
}
