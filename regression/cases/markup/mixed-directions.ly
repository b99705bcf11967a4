\version "2.24.0"
\header {
  texidoc = "Within a string, each run of Hebrew reads from the right, and each number and Latin
    word from the left. The first letter decides the order of the runs."
}
\markup \override #'(font-name . "DejaVu Sans") \column {
  "Psalm שיר חדש verse שלום end"
  "שיר 23 חדש op 7 שלום"
  "12 שיר and חדש"
  #(let ((backward (string #\x202e)) (forward (string #\x202d)) (end (string #\x202c)))
     (string-append "one " backward "two" end " three " backward "four" end " " forward "שיר" end))
}
