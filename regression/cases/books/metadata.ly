\version "2.24.0"
\header {
  texidoc = "The PDF has the printed fields as metadata, but for the title, which pdftitle replaces."
  title = "Air"
  pdftitle = "Air (für Flöte)"
  subtitle = \markup \italic "in D"
  composer = "Anon."
  keywords = "flute; air"
}
{ d'1 }
