\version "2.24.0"
\header {
  texidoc = "A font's name lists families, then weight, slant and width; a size at its end is
    ignored."
}
#(define-markup-command (sample layout props name) (string?)
   (interpret-markup layout (cons `((font-name . ,name)) props) name))
\markup \column {
  \sample "DejaVu Sans Bold" \sample "DejaVu Sans, Oblique 20" \sample "DejaVu Sans Condensed"
  \sample "DejaVu Serif Bold Italic" \sample "DejaVu Serif, Condensed Bold"
  \sample "DejaVu Sans Mono Bold Oblique" \sample "DejaVu Sans Semi-Bold"
  \sample "LilyPond Serif, Italic" \sample "DejaVu Serif Regular"
}
