\version "2.24.0"
\header { texidoc = "Format joins a list with commas, and sets none after the last item." }
\markup #(format #f "~{~a~^, ~}" '(flute oboe horn))
