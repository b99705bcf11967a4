\version "2.24.0"
\header { texidoc = "Segno, coda, fermata and spectacles go with text." }
\markup { Dal \segno al \coda or \varcoda \fermata \eyeglasses }
