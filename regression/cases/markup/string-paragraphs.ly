\version "2.24.0"
\header { texidoc = "A blank line in a string starts a new paragraph." }
\markup \override #'(line-width . 25) \justify-string
  "Tune the lowest string down by a whole tone.\n\nPlay near the bridge throughout the piece."
